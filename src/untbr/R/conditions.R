refuse <- function(...) stop(errorCondition(paste0(...), class = "untb_error"))

caution <- function(...) {
  warning(warningCondition(paste0(...), class = "untb_warning"))
}
