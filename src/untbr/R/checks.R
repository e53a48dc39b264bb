check_shape <- function(x, samples) {
  if (length(x) == 0) {
    refuse("`x` is empty; give at least one count.")
  }
  if (inherits(x, "fisher")) {
    refuse(
      "`x` counts the species of each abundance; ",
      "pass rep(as.numeric(names(x)), x)."
    )
  }
  if (!is.numeric(x) || length(dim(x)) > 2) {
    refuse(
      "`x` must be counts (a vector, table, matrix, data frame or phyloseq ",
      "object), the species of each individual, or a file's name."
    )
  }
  check_orientation(dim(x), samples)
}

check_orientation <- function(extents, samples) {
  if (samples == "columns") {
    extents <- rev(extents)
  }
  if (length(extents) == 2 && extents[1] > 1 && extents[2] == 1) {
    refuse(
      "That would be ", extents[1], " samples of one species. For one sample, ",
      "give samples = \"", setdiff(c("rows", "columns"), samples), "\"."
    )
  }
}

check_counts <- function(counts) {
  bad <- which(!is.finite(counts) | counts < 0, arr.ind = TRUE)
  if (nrow(bad) > 0) {
    species <- colnames(counts)[bad[1, 2]]
    refuse(
      "Species ", if (is.null(species)) bad[1, 2] else species, " in sample ",
      rownames(counts)[bad[1, 1]], " is ", counts[bad[1, , drop = FALSE]],
      "; give every count, with 0 for a species that is absent."
    )
  }
}

# These are still counted. X and ...1 are what row names become when read back.
check_names <- function(counts) {
  odd <- "^(x|[.]{3}1|sum|totals?|id|site|plot|sample|year)$"
  named <- function(names) grep(odd, names, ignore.case = TRUE, value = TRUE)
  for (name in named(colnames(counts))) {
    caution("`", name, "` was counted as a species; drop it if it is not one.")
  }
  for (name in named(rownames(counts))) {
    caution("`", name, "` was counted as a sample; drop it if it is not one.")
  }
}
