is_file_name <- function(x) is.character(x) && length(x) == 1 && is.null(dim(x))

existing_file <- function(path) {
  if (!file.exists(path)) {
    stop("There is no file ", path, "; check the path.", call. = FALSE)
  }
  normalizePath(path)
}

# Writes a census in the program's exact format, of which nothing is guessed.
write_census <- function(x, samples, path) {
  counts <- as_site_rows(x, samples)
  check_counts(counts)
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
  write_json(census, path)
}

# The same under a folder of results, so that a spec there can be run again.
keep_census <- function(x, samples, out) {
  written <- write_census(x, samples, tempfile())
  on.exit(unlink(written))
  folder <- file.path(out, "inputs", substr(tools::md5sum(written), 1, 12))
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  path <- file.path(folder, "census.json")
  if (!file.copy(written, path, overwrite = TRUE)) {
    stop("Cannot write ", path, "; choose another `out`.", call. = FALSE)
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
  if (inherits(x, c("phyloseq", "otu_table"))) {
    return(with_names(otus_as_site_rows(x)))
  }
  if (is.data.frame(x)) {
    x <- frame_as_matrix(x)
  }
  if (lists_individuals(x)) {
    x <- table(individuals_of(x))
  }
  if (!is.numeric(x) || length(dim(x)) > 2) {
    stop(
      "`x` must be counts (a vector, table, matrix, data frame or phyloseq ",
      "object), the species of each individual, or a file's name.",
      call. = FALSE
    )
  }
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
  if (anyNA(species)) {
    stop("Some individuals have no species; name or drop them.", call. = FALSE)
  }
  as.character(species)
}

frame_as_matrix <- function(x) {
  others <- names(x)[!vapply(x, is.numeric, logical(1))]
  if (length(others) > 0) {
    stop(
      "Column ", others[1], " is not numeric, but a data frame must hold ",
      "counts alone. Make it the row names or drop it; for a long table, ",
      "pass xtabs(count ~ site + species, x).",
      call. = FALSE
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

check_counts <- function(counts) {
  bad <- which(!is.finite(counts) | counts < 0, arr.ind = TRUE)
  if (nrow(bad) > 0) {
    species <- colnames(counts)[bad[1, 2]]
    stop(
      "Species ", if (is.null(species)) bad[1, 2] else species, " in sample ",
      rownames(counts)[bad[1, 1]], " is ", counts[bad[1, , drop = FALSE]],
      "; give every count, with 0 for a species that is absent.",
      call. = FALSE
    )
  }
}
