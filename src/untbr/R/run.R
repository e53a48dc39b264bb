untb_run <- function(spec, ..., out = "results", name = NULL) {
  out <- path.expand(out)
  flags <- as_flags(list(out = out, ...))
  reword <- identity
  if (is.list(spec)) {
    paths <- write_spec(spec, name, out)
    reword <- function(line) by_key(line, paths)
    flags <- c(flags, as_flags(list(data = getwd())))
  } else if (is.character(spec)) {
    paths <- vapply(spec, existing_file, character(1), USE.NAMES = FALSE)
  } else {
    refuse("`spec` must be a list, such as list(data = x), or a file's name.")
  }

  printed <- call_untb(c("run", paths, "--format=json", flags), reword)
  runs <- lapply(printed$specs, as_run)
  names(runs) <- vapply(printed$specs, `[[`, character(1), "spec")
  for (failed in names(Filter(function(run) run$status == "failed", runs))) {
    text <- paste0(failed, ": an expectation failed; see its report")
    caution(text)
  }
  structure(runs, class = "untb_results")
}

untb_table <- function(x, table = NULL, spec = NULL) {
  path <- if (inherits(x, "untb_results")) one_run(x, spec)$folder else x
  if (dir.exists(path)) {
    tables <- sub("[.]parquet$", "", list.files(path, "[.]parquet$"))
    if (is.null(table)) {
      # The overview only sums up the others.
      table <- if (length(tables) > 1) setdiff(tables, "overview") else tables
    }
    if (length(table) != 1 || !table %in% tables) {
      refuse("`table` must be one of: ", toString(tables), ".")
    }
    path <- file.path(path, paste0(table, ".parquet"))
  }
  as_frame(call_untb(c("show", existing_file(path), "--format=columns")))
}

print.untb_results <- function(x, ...) {
  for (name in names(x)) {
    run <- x[[name]]
    writeLines(paste0(name, ": ", run$status))
    say(c(run$answer, paste("Tables:", toString(run$tables))))
    writeLines(c(paste("Report:", run$report), ""))
  }
  invisible(x)
}

one_run <- function(runs, spec) {
  if (is.null(spec) && length(runs) == 1) {
    return(runs[[1]])
  }
  if (length(spec) != 1 || !spec %in% names(runs)) {
    refuse("`spec` must be one of: ", toString(names(runs)), ".")
  }
  runs[[spec]]
}

as_run <- function(printed) {
  field <- function(key) vapply(printed$expectations, `[[`, character(1), key)
  keys <- c("claim", "verdict", "expected", "ours")
  folder <- normalizePath(printed$folder)
  list(
    status = printed$status,
    answer = printed$answer,
    folder = folder,
    report = file.path(folder, "report.html"),
    tables = as.character(unlist(printed$tables)),
    expectations = list2DF(sapply(keys, field, simplify = FALSE))
  )
}

# JSON is also YAML.
write_spec <- function(spec, name, out) {
  if (is.null(spec[["untb"]])) {
    spec <- c(list(untb = 1), spec)
  }
  draft <- tempfile()
  on.exit(unlink(draft))
  write_json(as_yaml(spec, "", out), draft, auto_unbox = TRUE, pretty = TRUE)
  if (is.null(name)) {
    name <- paste0("spec-", fingerprint(draft))
  }
  keep(draft, file.path(out, "inputs", paste0(name, ".yaml")))
}

as_yaml <- function(value, key, out) {
  value <- with_file(value, key, out)
  if (is.null(value)) {
    return(NULL)
  }
  if (is.data.frame(value)) {
    value <- .mapply(list, value, NULL)
  }
  if (key %in% c("analyses", "tests", "prepare")) {
    value <- with_defaults(value)
  }
  if (is.list(value) || length(value) != 1 || !is.null(names(value))) {
    keys <- if (is.null(names(value))) rep("", length(value)) else names(value)
    items <- Map(as_yaml, unname(as.list(value)), keys, list(out))
    return(structure(items, names = names(value)))
  }
  if (is.numeric(value)) structure(as_words(value), class = "json") else value
}

# A step's list() must be written {}, which takes names, and not [].
with_defaults <- function(steps) {
  if (!is.list(steps)) {
    return(steps)
  }
  if (is.null(names(steps))) {
    return(lapply(steps, with_defaults))
  }
  is_empty <- vapply(steps, identical, logical(1), list())
  steps[is_empty] <- list(structure(list(), names = character()))
  steps
}

# The spec is written elsewhere, so the files that it names need whole paths.
with_file <- function(value, key, out) {
  if (!key %in% c("data", "file", "source_pool", "script")) {
    return(value)
  }
  if (is_file_name(value)) {
    return(if (file.exists(value)) normalizePath(value) else value)
  }
  has_keys <- is.list(value) && !is.data.frame(value)
  if (has_keys) {
    return(with_series_in_file(value))
  }
  if (is.null(value)) value else keep_census(value, "rows", out)
}
