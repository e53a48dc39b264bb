coef.untb_fit <- function(object, ...) {
  estimates <- fit_columns(object, estimated(object), "_hat")
  if (nrow(estimates) > 1) {
    return(estimates)
  }
  structure(as.vector(estimates), names = colnames(estimates))
}

confint.untb_fit <- function(object, parm, level = 0.95, ...) {
  if (!identical(level, 0.95)) {
    refuse("A fit's intervals are already computed; leave out `level`.")
  }
  known <- estimated(object)
  bounded <- known[paste0(known, "_low") %in% names(object)]
  if (length(bounded) == 0) {
    refuse("This fit has no intervals.")
  }
  if (missing(parm)) {
    parm <- bounded
  } else if (is.numeric(parm)) {
    parm <- known[parm]
  }
  if (!all(parm %in% bounded)) {
    refuse("`parm` must be among: ", toString(bounded), ".")
  }
  ends <- function(suffix) as.vector(t(fit_columns(object, parm, suffix)))
  intervals <- cbind(low = ends("_low"), high = ends("_high"))
  rownames(intervals) <- if (nrow(object) == 1) {
    parm
  } else {
    paste(rep(row_labels(object), each = length(parm)), parm, sep = ":")
  }
  intervals
}

# Each row is fitted apart, so their likelihoods and parameters add up.
logLik.untb_fit <- function(object, ...) {
  if (!"log_likelihood" %in% names(object)) {
    refuse(
      "This table has no likelihood, so no logLik or AIC. Sloan's model ",
      "gives none; for another model, take its main table."
    )
  }
  structure(
    sum(object[["log_likelihood"]]),
    df = sum(free_parameters(object)), class = "logLik"
  )
}

# For each row. Estimates such as x_hat and nu_hat follow from these.
free_parameters <- function(fit) {
  free <- c(
    "theta", "m", "immigrants", "alpha", "epsilon", "outer_limit", "mu", "sigma"
  )
  counts <- rep(sum(estimated(fit) %in% free), nrow(fit))

  # With immigration = "each" there is no shared number, but one per sample.
  each <- is.na(fit[["immigrants_hat"]])
  counts[each] <- 1 + fit[["samples"]][each]
  counts
}

estimated <- function(fit) {
  columns <- grep("_hat$", names(fit), value = TRUE)
  if (length(columns) == 0) {
    refuse("This table has no estimates; take the model's main table.")
  }
  sub("_hat$", "", columns)
}

fit_columns <- function(fit, parameters, suffix) {
  values <- unlist(as.list(fit)[paste0(parameters, suffix)], use.names = FALSE)
  names <- list(row_labels(fit), parameters)
  matrix(values, nrow(fit), length(parameters), dimnames = names)
}

# The columns of text that lead a table say what a row is about.
row_labels <- function(fit) {
  leading <- cumsum(!vapply(fit, is.character, logical(1))) == 0
  if (!any(leading)) {
    return(rownames(fit))
  }
  do.call(paste, c(unname(as.list(fit)[leading]), sep = ":"))
}
