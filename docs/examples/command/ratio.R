# The statistic of the dominance test: how often two individuals are of one
# species, over what the fit expects.
ratio <- function(sample) {
  counts <- as.numeric(unlist(sample$counts))
  size <- sum(counts)
  observed <- sum(counts * (counts - 1)) / (size * (size - 1))
  same_ancestor <- (1 - sample$m_hat) / (sample$m_hat * (size - 2) + 1)
  observed / (same_ancestor + (1 - same_ancestor) / (sample$theta_hat + 1))
}

request <- jsonlite::parse_json(file("stdin"))
statistic <- vapply(request$samples, ratio, numeric(1))
write.csv(data.frame(statistic), row.names = FALSE)
