# How the mean dissimilarity of a replicate's sites changes with log10(m).
request <- jsonlite::fromJSON(file("stdin"))
means <- aggregate(bray_curtis ~ m + replicate, request$tables$turnover, mean)
fit <- summary(lm(bray_curtis ~ log10(m), means))$coefficients
result <- data.frame(slope = fit[2, 1], slope_se = fit[2, 2])
write.csv(result, row.names = FALSE)
