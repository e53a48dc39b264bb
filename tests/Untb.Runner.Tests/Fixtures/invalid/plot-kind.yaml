untb: 1
data: ../censuses/long.csv
plots: [{table: summary, kind: pie, x: sample, y: richness}]
