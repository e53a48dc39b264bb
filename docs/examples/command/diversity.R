# The number of equally common species that would be as diverse.
hill_number <- function(counts, order) {
  if (length(counts) == 0) {
    return(NA_real_)
  }
  shares <- counts / sum(counts)
  if (order == 1) {
    return(exp(-sum(shares * log(shares))))
  }
  sum(shares^order)^(1 / (1 - order))
}
