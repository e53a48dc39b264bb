untb: 1
title: "Figure 1 with both tests, PC"
description: The same communities as in al-hammal-2015/figure-1-pc.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 50}}
    - {name: even, is: {type: even, species: 200}}
  size: [200, 1000, 2000, 5000, 20000]
  c: [0, 0.03, 0.1, 0.3, 1, 3, 10]
model: {type: pc, size: $size, c: $c, m: 1e-4}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, x: c, y: power, series: size, facet: [pool, test], x_scale: log, title: "PC: common species breed less",
     part_of: "Figure 1: both tests, by community size", row: 2, caption: Bars are Jeffreys' 95% intervals.}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [200]
