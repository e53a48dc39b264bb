# Hill's diversity of each sample, for each of the orders under parameters.
request <- jsonlite::parse_json(file("stdin"))
source("diversity.R")

result <- list()
for (order in unlist(request$parameters$orders)) {
  result[[paste0("hill_", order)]] <- vapply(
    request$samples,
    function(sample) hill_number(unlist(sample$counts), order),
    numeric(1)
  )
}
write.csv(as.data.frame(result), row.names = FALSE)
