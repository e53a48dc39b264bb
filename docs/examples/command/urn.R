# Etienne's urn, in which a resident is copied in proportion to its abundance
# less a handicap.
request <- jsonlite::fromJSON(file("stdin"))
set.seed(request$seed)
size <- request$parameters$size
m <- request$parameters$m
handicap <- request$parameters$handicap
theta <- request$metacommunity$theta
immigrants <- m * (size - 1) / (1 - m)

one_of <- function(values) values[sample.int(length(values), 1)]

for (community in seq_len(request$count)) {
  ancestors <- integer()
  counts <- integer()
  while (sum(counts) < size) {
    if (runif(1) * (immigrants + sum(counts)) <= immigrants) {
      if (runif(1) * (theta + length(ancestors)) <= theta) {
        counts <- c(counts, 0)
        species <- length(counts)
      } else {
        species <- one_of(ancestors)
      }
      ancestors <- c(ancestors, species)
    } else {
      species <- sample.int(length(counts), 1, prob = counts)
      if (runif(1) * counts[species] < handicap) next
    }
    counts[species] <- counts[species] + 1
  }
  cat(counts, "\n")
}
