as_frame <- function(printed) {
  columns <- lapply(printed$columns, as_column)
  names(columns) <- vapply(printed$columns, `[[`, character(1), "name")
  frame <- list2DF(columns)
  if (length(printed$answer) == 0) {
    return(frame)
  }
  structure(
    frame,
    answer = unlist(printed$answer), class = c("untb_frame", class(frame))
  )
}

as_column <- function(column) {
  convert <- switch(column$type,
    text = as.character,
    boolean = as.logical,
    as.double
  )
  cell <- function(value) convert(if (is.null(value)) NA else value)
  values <- vapply(column$values, cell, convert(NA))
  fits <- function() all(abs(values) <= .Machine$integer.max, na.rm = TRUE)
  if (column$type == "integer" && fits()) as.integer(values) else values
}

untb_answer <- function(x) {
  if (inherits(x, "untb_results")) {
    return(vapply(x, function(run) run$answer, character(1)))
  }
  as.character(attr(x, "answer"))
}

print.untb_frame <- function(x, ...) {
  NextMethod()
  say(untb_answer(x))
  invisible(x)
}

# The answer is about the whole table, and holds for no more or less of it.
without_answer <- function(x) {
  if (inherits(x, "untb_frame")) {
    attr(x, "answer") <- NULL
    class(x) <- setdiff(class(x), "untb_frame")
  }
  x
}

`[.untb_frame` <- function(x, ...) without_answer(x)[...]

rbind.untb_frame <- function(...) {
  do.call(rbind, lapply(list(...), without_answer))
}

say <- function(paragraphs) {
  for (paragraph in paragraphs) {
    writeLines(c("", strwrap(paragraph)))
  }
}
