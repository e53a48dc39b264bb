untb_summary <- function(x, ..., samples = c("rows", "columns"), by = NULL,
                         metadata = NULL, metadata_id = NULL, time = NULL,
                         site = NULL) {
  samples <- match.arg(samples)
  x <- with_series(x, samples, time, site)
  groups <- group_options(x, samples, by, metadata, metadata_id)
  series <- series_options(x, time, site)
  analyse("summary", x, samples, c(groups, series, list(...)))
}

# `m` is an argument so that R does not take it as short for `model`.
untb_fit <- function(x, model = "etienne", ..., source_pool = NULL,
                     samples = c("rows", "columns"), by = NULL,
                     metadata = NULL, metadata_id = NULL, m = NULL,
                     time = NULL, site = NULL) {
  if (!is.null(m)) {
    refuse(
      "A fit estimates `m`, which cannot be given. To choose a model, write ",
      "`model` in full."
    )
  }
  samples <- match.arg(samples)
  x <- with_series(x, samples, time, site)
  groups <- group_options(x, samples, by, metadata, metadata_id)
  series <- series_options(x, time, site)
  if (!is.null(source_pool) && !is_file_name(source_pool)) {
    source_pool <- write_census(source_pool, samples, tempfile("pool"))
    on.exit(unlink(source_pool))
  }
  options <- list(model = model, source_pool = source_pool, ...)
  fit <- analyse("fit", x, samples, c(groups, series, options))
  class(fit) <- c("untb_fit", class(fit))
  fit
}

untb_test <- function(x, ..., samples = c("rows", "columns"), by = NULL,
                      metadata = NULL, metadata_id = NULL, time = NULL,
                      site = NULL) {
  samples <- match.arg(samples)
  x <- with_series(x, samples, time, site)
  groups <- group_options(x, samples, by, metadata, metadata_id)
  series <- series_options(x, time, site)
  analyse("test", x, samples, c(groups, series, list(...)))
}

untb_power <- function(x, ..., out = "results",
                       samples = c("rows", "columns"), by = NULL,
                       metadata = NULL, metadata_id = NULL) {
  samples <- match.arg(samples)
  out <- path.expand(out)
  groups <- group_options(x, samples, by, metadata, metadata_id)
  if (is.data.frame(groups[["metadata"]])) {
    groups$metadata <- keep_groups(groups$metadata, out)
  }
  file <- if (is_file_name(x)) x else keep_census(x, samples, out)
  analyse("power", file, "rows", c(groups, list(out = out, ...)))
}

untb_compare <- function(x, by, ..., samples = c("rows", "columns"),
                         metadata = NULL, metadata_id = NULL) {
  if (missing(by) || is.null(by)) {
    refuse("Give `by`, the groups to compare.")
  }
  samples <- match.arg(samples)
  groups <- group_options(x, samples, by, metadata, metadata_id)
  analyse("compare", x, samples, c(groups, list(...)))
}

analyse <- function(command, x, samples, options) {
  temporary <- c(
    x = tempfile("census"), metadata = tempfile("groups", fileext = ".csv")
  )
  on.exit(unlink(temporary))
  if (is.data.frame(options[["metadata"]])) {
    options$metadata <- write_groups(options$metadata, temporary[["metadata"]])
  }
  flags <- c("--format=columns", as_flags(options))
  if (!is_file_name(x)) {
    file <- write_census(x, samples, temporary[["x"]])
  } else if (samples == "columns") {
    refuse("For a file, give layout = \"species-rows\".")
  } else {
    file <- existing_file(x)
  }
  reword <- function(line) without_paths(line, temporary)
  as_frame(call_untb(c(command, file, flags), reword))
}
