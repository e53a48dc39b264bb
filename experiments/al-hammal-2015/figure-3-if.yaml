untb: 1
title: "Figure 3, IF: power against strength, by immigration"
description: >-
  Al Hammal et al. (2015), Figure 3, the two panels of model IF. The paper prints no strengths, so the grid is
  ours.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 1000}}
    - {name: even, is: {type: even, species: 200}}
  m: [1e-4, 1e-3, 0.01, 0.03, 0.1]
  k: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1]
model: {type: if, size: 2000, k: $k, m: $m}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: k, y: power, series: m, facet: pool, x_scale: log, title: "IF: species differ in fitness",
     part_of: "Figure 3: power against strength, by immigration", row: 3, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: On the whole, power rises with m
    source: Figure 3 and its text
    table: power
    column: power
    where: {m: 0.1}
    aggregate: mean
    greater_than: {where: {m: 1e-4}}
  - claim: At k = 0.001 with a logseries pool, power is higher at m = 0.03 than at 0.01
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: logseries, k: 1e-3, m: 0.03}
    greater_than: {where: {m: 0.01}}
    skip_in: [quick]
  - claim: At k = 0.001 with a logseries pool, power is higher at m = 0.03 than at 0.1
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: logseries, k: 1e-3, m: 0.03}
    greater_than: {where: {m: 0.1}}
    skip_in: [quick]
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.m: [1e-4, 0.1]
    grid.k: [1e-6, 0.01, 1]
