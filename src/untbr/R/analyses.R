untb_summary <- function(x, ..., samples = c("rows", "columns")) {
  analyse("summary", x, match.arg(samples), list(...))
}

untb_fit <- function(x, model = "etienne", ..., source_pool = NULL,
                     samples = c("rows", "columns")) {
  samples <- match.arg(samples)
  if (!is.null(source_pool) && !is_file_name(source_pool)) {
    source_pool <- write_census(source_pool, samples, tempfile("pool"))
    on.exit(unlink(source_pool))
  }
  options <- list(model = model, source_pool = source_pool, ...)
  analyse("fit", x, samples, options)
}

untb_test <- function(x, ..., samples = c("rows", "columns")) {
  analyse("test", x, match.arg(samples), list(...))
}

untb_power <- function(x, ..., out = "results",
                       samples = c("rows", "columns")) {
  samples <- match.arg(samples)
  out <- path.expand(out)
  file <- if (is_file_name(x)) x else keep_census(x, samples, out)
  analyse("power", file, "rows", list(out = out, ...))
}

analyse <- function(command, x, samples, options) {
  flags <- c("--format=columns", as_flags(options))
  if (is_file_name(x)) {
    if (samples == "columns") {
      refuse("For a file, give layout = \"species-rows\".")
    }
    return(as_frame(call_untb(c(command, existing_file(x), flags))))
  }
  file <- tempfile("census")
  on.exit(unlink(file))
  write_census(x, samples, file)
  as_frame(call_untb(c(command, file, flags), hidden = file))
}
