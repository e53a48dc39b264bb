untb: 1
data: ../censuses/long.csv
plots: [{table: power, x: a, y: b}]
expect:
  - {table: summary, column: richnes, near: 3}
