# The options `by`, `metadata` and `metadata_id` as the program takes them,
# except that `metadata` may still be a data frame, led by the samples' names.
group_options <- function(x, samples, by, metadata, metadata_id) {
  if (is.null(by)) {
    if (!is.null(metadata) || !is.null(metadata_id)) {
      refuse("Give `by` too: the column of `metadata` that holds the groups.")
    }
    return(list())
  }
  check_grouping(by, metadata)
  if (is_file_name(metadata)) {
    metadata <- existing_file(metadata)
    return(list(by = by, metadata = metadata, metadata_id = metadata_id))
  }
  groups <- if (is_file_name(x)) {
    groups_for_file(by, metadata, metadata_id)
  } else {
    groups_for_object(x, samples, by, metadata, metadata_id)
  }
  if (is.null(groups)) {
    return(list(by = by))
  }
  list(by = if (is.null(metadata)) names(groups)[-1] else by, metadata = groups)
}

check_grouping <- function(by, metadata) {
  if (!is.atomic(by) || length(by) == 0 || length(dim(by)) > 1) {
    refuse("`by` must be a value for each sample, or the names of columns.")
  }
  if (is.null(metadata)) {
    return(invisible())
  }
  if (!is.data.frame(metadata) && !is_file_name(metadata)) {
    refuse("`metadata` must be a data frame or a file's name.")
  }
  if (!is.character(by)) {
    refuse("With `metadata`, `by` must be the names of its columns.")
  }
}

# A file's samples are not known here, so the program does the matching.
groups_for_file <- function(by, metadata, id) {
  if (!is.null(metadata)) {
    # `by` may also name columns of the file itself.
    columns <- intersect(by, names(metadata))
    ids <- id_candidates(metadata, id)[[1]]
    return(group_table(ids, columns_of(metadata, columns)))
  }
  if (!is.null(names(by))) {
    return(group_table(names(by), list(group = by)))
  }
  if (!is.character(by)) {
    refuse("For a file, `by` must name columns, or have the samples' names.")
  }
  NULL
}

groups_for_object <- function(x, samples, by, metadata, id) {
  ids <- rownames(suppressWarnings(as_site_rows(x, samples)))
  sites <- series_of(x)$site
  if (is.null(metadata) && names_columns(by, length(ids))) {
    metadata <- phyloseq_part(x, "sam_data")
  } else if (!is.null(sites)) {
    ids <- sites
  }
  if (is.null(metadata)) {
    columns <- list(group = in_order_of(by, ids))
  } else {
    columns <- columns_of(metadata, by)
    columns <- lapply(columns, `[`, metadata_rows(metadata, id, ids))
  }
  for (values in columns) {
    blank <- ids[is.na(values) | !nzchar(trimws(values))]
    if (length(blank) > 0) {
      refuse("Sample ", blank[1], " has no group; give it one or drop it.")
    }
  }
  if (is.null(sites)) {
    return(group_table(ids, columns))
  }
  groups_of_sites(sites, columns)
}

# Whether `by` cannot be a value for each sample.
names_columns <- function(by, count) {
  is.character(by) && is.null(names(by)) && length(by) < max(count, 2) &&
    anyDuplicated(by) == 0
}

in_order_of <- function(by, ids) {
  if (!is.null(names(by))) {
    return(by[positions(ids, names(by), "the names of `by`")])
  }
  if (length(by) != length(ids)) {
    refuse(
      "`by` has length ", length(by), ", but there are ", length(ids),
      " samples. Give a value for each, or a column's name with `metadata`."
    )
  }
  by
}

columns_of <- function(metadata, columns) {
  unknown <- setdiff(columns, names(metadata))
  if (length(unknown) > 0) {
    refuse(
      "The samples' metadata has no column `", unknown[1], "`; choose from ",
      toString(names(metadata)), "."
    )
  }
  sapply(unname(columns), function(name) metadata[[name]], simplify = FALSE)
}

# What may name the samples, the likeliest first. Row numbers come last.
id_candidates <- function(metadata, id) {
  if (!is.null(id)) {
    return(columns_of(metadata, id))
  }
  rows <- attr(metadata, "row.names")
  first <- metadata[[1]]
  if (is.character(rows)) list(rows, first) else list(first, rows)
}

metadata_rows <- function(metadata, id, ids) {
  candidates <- lapply(id_candidates(metadata, id), as_words)
  found <- vapply(candidates, function(names) sum(ids %in% names), integer(1))
  where <- if (is.null(id)) "row names or first column" else paste("column", id)
  positions(ids, candidates[[which.max(found)]], paste("the metadata's", where))
}

positions <- function(ids, names, where) {
  absent <- setdiff(ids, names)
  if (length(absent) > 0) {
    refuse("Sample ", absent[1], " is not in ", where, ".")
  }
  repeated <- intersect(ids, names[duplicated(names)])
  if (length(repeated) > 0) {
    refuse("Sample ", repeated[1], " is more than once in ", where, ".")
  }
  match(ids, names)
}

group_table <- function(ids, columns) {
  id <- make.unique(c(names(columns), "sample"))[length(columns) + 1]
  columns <- c(structure(list(ids), names = id), columns)
  list2DF(lapply(columns, as_cells))
}

as_cells <- function(values) {
  cells <- character(length(values))
  cells[!is.na(values)] <- as_words(values[!is.na(values)])
  cells
}

write_groups <- function(groups, path) {
  quoted <- function(cells) {
    paste0("\"", gsub("\"", "\"\"", enc2utf8(cells), fixed = TRUE), "\"")
  }
  columns <- Map(function(...) quoted(c(...)), names(groups), groups)
  lines <- do.call(paste, c(unname(columns), sep = ","))
  writeLines(lines, path, useBytes = TRUE)
  path
}

# The same under a folder of results, so that a spec there can be run again.
keep_groups <- function(groups, out) {
  written <- write_groups(groups, tempfile())
  on.exit(unlink(written))
  keep(written, file.path(out, "inputs", fingerprint(written), "metadata.csv"))
}
