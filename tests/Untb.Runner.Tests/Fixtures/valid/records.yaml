untb: 1
title: no
seed: 2015
grid:
  forest:
    - {name: small, size: 300, richness: 30, shannon: 2.9}
    - {name: large, size: 600, richness: 40, shannon: 3.1}
  c: {from: 0.1, to: 10, points: 3, scale: log}
model: {type: pc, size: $forest.size, c: $c, m: fit}
metacommunity: {type: logseries, theta: fit}
targets: {richness: $forest.richness, shannon: $forest.shannon}
replicates: 400
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: c, y: power, series: forest, x_scale: log}
expect:
  - {table: power, where: {forest: small, c: 1}, column: power, between: [0, 0.05], source: Table 1}
profiles:
  quick: {replicates: 20, tests.neutrality.bootstrap: 200}
