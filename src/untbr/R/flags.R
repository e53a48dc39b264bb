# list(rarefy = 500, where = c("a", "b")) gives --rarefy=500 --where=a --where=b
as_flags <- function(options) {
  options <- Filter(Negate(is.null), options)
  keys <- names(options)
  if (length(options) > 0 && (is.null(keys) || !all(nzchar(keys)))) {
    refuse("Name each further argument, as in pool = TRUE.")
  }
  if (anyDuplicated(keys) > 0 || "format" %in% keys) {
    refuse("Give each argument once, and no `format`.")
  }
  flags <- Map(as_flag, keys, options)
  as.character(unlist(flags, use.names = FALSE))
}

as_flag <- function(key, values) {
  if (!is.atomic(values) || length(values) == 0 || anyNA(values)) {
    refuse("`", key, "` must be text, numbers, TRUE or FALSE.")
  }
  words <- as_words(values)

  # c(model.m = 0.1) stands for model.m=0.1.
  if (key %in% c("set", "strengths") && !is.null(names(values))) {
    prefixes <- ifelse(nzchar(names(values)), paste0(names(values), "="), "")
    words <- paste0(prefixes, words)
  }
  paste0("--", gsub("_", "-", key, fixed = TRUE), "=", words)
}

as_words <- function(values) {
  if (is.logical(values)) {
    return(tolower(values))
  }
  if (!is.numeric(values)) {
    return(as.character(values))
  }
  values <- as.double(without_integer64(values))
  short <- sprintf("%.15g", values)
  words <- ifelse(as.double(short) == values, short, sprintf("%.17g", values))
  tolower(words)
}
