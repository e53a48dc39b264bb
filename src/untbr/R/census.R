is_file_name <- function(x) is.character(x) && length(x) == 1 && is.null(dim(x))

existing_file <- function(path) {
  if (!file.exists(path)) {
    refuse("There is no file ", path, "; check the path.")
  }
  normalizePath(path)
}

# Writes a census in the program's exact format, of which nothing is guessed.
write_census <- function(x, samples, path) {
  counts <- as_site_rows(x, samples)
  check_counts(counts)
  check_names(counts)

  # Shares times a total come back a hair off the counts that they were.
  is_whole <- abs(counts - round(counts)) < 1e-12 * counts
  counts[is_whole] <- round(counts[is_whole])
  cells <- which(t(counts) > 0, arr.ind = TRUE, useNames = FALSE)
  numbers <- function(values) {
    text <- paste0("[", paste(as_words(values), collapse = ","), "]")
    structure(text, class = "json")
  }
  census <- list(
    untb_census = jsonlite::unbox(1),
    samples = rownames(counts),
    species = colnames(counts),
    cell_sample = numbers(cells[, 2]),
    cell_species = numbers(cells[, 1]),
    cell_amount = numbers(t(counts)[cells])
  )
  series <- series_of(x)
  if (!is.null(series)) {
    census$samples <- series$site
    are_dates <- is.character(series$time)
    census$times <- if (are_dates) series$time else numbers(series$time)
  }
  census$lineages <- lineages_of(x, colnames(counts))
  write_json(census, path)
}

# The same under a folder of results, so that a spec there can be run again.
keep_census <- function(x, samples, out) {
  written <- write_census(x, samples, tempfile())
  on.exit(unlink(written))
  keep(written, file.path(out, "inputs", fingerprint(written), "census.json"))
}

fingerprint <- function(file) substr(tools::md5sum(file), 1, 10)

keep <- function(file, path) {
  dir.create(dirname(path), recursive = TRUE, showWarnings = FALSE)
  if (!file.copy(file, path, overwrite = TRUE)) {
    refuse("Cannot write ", path, "; choose another `out`.")
  }
  normalizePath(path)
}

write_json <- function(value, path, ...) {
  text <- jsonlite::toJSON(value, json_verbatim = TRUE, null = "null", ...)
  writeLines(enc2utf8(text), path, useBytes = TRUE)
  path
}

# A numeric matrix with a named row for each sample.
as_site_rows <- function(x, samples) {
  x <- without_integer64(x)
  if (inherits(x, c("phyloseq", "otu_table"))) {
    return(with_names(otus_as_site_rows(x)))
  }
  if (inherits(x, "Matrix")) {
    x <- as.matrix(x)
  }
  if (is.data.frame(x)) {
    x <- frame_as_matrix(x)
  }
  if (lists_individuals(x)) {
    x <- table(individuals_of(x))
  }
  check_shape(x, samples)
  if (length(dim(x)) < 2) {
    return(matrix(as.double(x), nrow = 1, dimnames = list("all", names(x))))
  }
  with_names(if (samples == "columns") t(x) else x)
}

otus_as_site_rows <- function(x) {
  otus <- if (inherits(x, "phyloseq")) methods::slot(x, "otu_table") else x
  counts <- methods::slot(otus, ".Data")
  if (methods::slot(otus, "taxa_are_rows")) t(counts) else counts
}

lists_individuals <- function(x) {
  is.null(dim(x)) && (is.factor(x) || is.character(x))
}

individuals_of <- function(species) {
  species <- as.character(species)
  blank <- which(is.na(species) | !nzchar(species))
  if (length(blank) > 0) {
    refuse("Individual ", blank[1], " has no species; name or drop it.")
  }
  if (length(species) > 0 && all(file.exists(species))) {
    refuse("These are the names of several files; give one at a time.")
  }
  if (all(grepl("^[0-9.]+$", species))) {
    caution(
      "Each element was taken as one individual's species. If they are ",
      "abundances, pass as.numeric(as.character(x))."
    )
  }
  species
}

frame_as_matrix <- function(x) {
  others <- names(x)[!vapply(x, is.numeric, logical(1))]
  if (length(others) > 0) {
    refuse(
      "Column ", others[1], " is not numeric, but a data frame must hold ",
      "counts alone. Make it the row names or drop it; for a long table, ",
      "pass xtabs(count ~ site + species, x)."
    )
  }
  as.matrix(x, rownames.force = TRUE)
}

with_names <- function(x) {
  or_numbers <- function(names, count) {
    if (is.null(names)) as.character(seq_len(count)) else names
  }
  names <- list(
    or_numbers(rownames(x), nrow(x)),
    or_numbers(colnames(x), ncol(x))
  )
  matrix(as.double(x), nrow = nrow(x), ncol = ncol(x), dimnames = names)
}
