untb: 1
data: {file: ../censuses/stems.csv, where: {status: A, dbh: ">=100"}, unique: tag, pool: true}
analyses: [summary, ewens, {preston: {split: true}}]
tests: neutrality
