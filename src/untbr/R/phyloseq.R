# A part of a phyloseq object, or NULL. phyloseq itself need not be loaded.
phyloseq_part <- function(x, slot) {
  if (inherits(x, "phyloseq") && methods::.hasSlot(x, slot)) {
    methods::slot(x, slot)
  }
}

# Such as "k__Bacteria; p__Firmicutes" for each species, or NA.
lineages_of <- function(x, species) {
  taxa <- phyloseq_part(x, "tax_table")
  if (length(taxa) == 0) {
    return(NULL)
  }
  taxa <- methods::slot(taxa, ".Data")
  prefixes <- rank_prefixes(colnames(taxa, do.NULL = FALSE))
  lineages <- apply(taxa, 1, as_lineage, prefixes)
  unname(lineages[match(species, rownames(taxa))])
}

# A column such as Rank1 or Subclass has no letter of its own.
rank_prefixes <- function(columns) {
  columns <- tolower(columns)
  ranks <- c(
    "domain", "kingdom", "phylum", "class", "order", "family", "genus",
    "species"
  )
  ifelse(columns %in% ranks, paste0(substr(columns, 1, 1), "__"), "")
}

as_lineage <- function(taxa, prefixes) {
  taxa <- trimws(taxa)
  prefixes[grepl("^[a-z]__", taxa)] <- ""
  known <- !is.na(taxa) & !grepl("^([a-z]__)?$", taxa)
  if (!any(known)) {
    return(NA_character_)
  }
  paste0(prefixes[known], taxa[known], collapse = "; ")
}
