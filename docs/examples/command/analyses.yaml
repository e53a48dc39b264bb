untb: 1
title: Does immigration make sites more alike?
grid:
  m: [0.01, 0.1, 1]
model: {type: neutral, size: 500, m: $m, sites: 3}
metacommunity: {type: logseries, theta: 20}
replicates: 10
analyses:
  hill: {type: command, run: Rscript, script: hill.R, depends: [diversity.R], parameters: {orders: [0, 1, 2]}}
  turnover: {type: command, run: python3, script: turnover.py, per: dataset, batch: 50}
  trend: {type: command, run: Rscript, script: trend.R, per: run, tables: [turnover]}
plots:
  - {table: turnover, x: m, y: bray_curtis, x_scale: log}
expect:
  - {table: trend, column: slope, between: [-1, 0]}
  - {table: hill, column: hill_0, greater_than: {column: hill_2}}
