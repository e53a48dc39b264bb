untb: 1
title: "Figure 1 with both tests, IF"
description: The same communities as in al-hammal-2015/figure-1-if.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 100}}
    - {name: even, is: {type: even, species: 100}}
  size: [200, 1000, 2000, 5000, 20000]
  k: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1]
model: {type: if, size: $size, k: $k, m: 0.1}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, x: k, y: power, series: size, facet: [pool, test], x_scale: log, title: "IF: species differ in fitness",
     part_of: "Figure 1: both tests, by community size", row: 3, caption: Bars are Jeffreys' 95% intervals.}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [200]
