untb: 1
title: "Figure 1 with both tests, HL"
description: The same communities as in al-hammal-2015/figure-1-hl.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 50}}
    - {name: even, is: {type: even, species: 2000}}
  size: [200, 1000, 2000, 5000, 20000]
  gamma: [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1]
model: {type: hl, size: $size, gamma: $gamma, m: 1e-4}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, x: gamma, y: power, series: size, facet: [pool, test], title: "HL: common species die more often",
     part_of: "Figure 1: both tests, by community size", row: 1, caption: Bars are Jeffreys' 95% intervals.}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [200]
