untb: 1
title: "Figure 1, PC: power against strength, by community size"
description: >-
  Al Hammal et al. (2015), Figure 1, the two panels of model PC. The paper prints no strengths, so the grid is
  ours. It gives no m for the even panel either; we use that of the logseries panel.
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
analyses:
  detectability: {along: c, power: 0.8}
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: c, y: power, series: size, facet: pool, x_scale: log, title: "PC: common species breed less",
     part_of: "Figure 1: power against strength, by community size", row: 2, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Power rises with c, from neutral to the strongest, in every panel and size
    source: Figure 1 and its text
    table: power
    column: power
    where: {c: 10}
    greater_than: {where: {c: 0}}
    skip_in: [quick]
  - claim: Mean power rises with c, from 0 to 10
    source: Figure 1 and its text
    table: power
    column: power
    where: {c: 10}
    aggregate: mean
    greater_than: {where: {c: 0}}
  - claim: Mean power rises with c, from 0 to 0.3
    source: Figure 1 and its text
    table: power
    column: power
    where: {c: 0.3}
    aggregate: mean
    greater_than: {where: {c: 0}}
    skip_in: [quick]
  - claim: Mean power rises with c, from 0.3 to 10
    source: Figure 1 and its text
    table: power
    column: power
    where: {c: 10}
    aggregate: mean
    greater_than: {where: {c: 0.3}}
    skip_in: [quick]
  - claim: Mean power rises with J, from 200 to 1000
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 1000}
    aggregate: mean
    greater_than: {where: {size: 200}}
    skip_in: [quick]
  - claim: Mean power rises with J, from 1000 to 2000
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 2000}
    aggregate: mean
    greater_than: {where: {size: 1000}}
    skip_in: [quick]
  - claim: Mean power rises with J, from 2000 to 5000
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 5000}
    aggregate: mean
    greater_than: {where: {size: 2000}}
    skip_in: [quick]
  - claim: Mean power rises with J, from 5000 to 20000
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 20000}
    aggregate: mean
    greater_than: {where: {size: 5000}}
    skip_in: [quick]
  - claim: With neutral dynamics and a logseries pool, power is the test's level
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, c: 0}
    near: 0.05
    sigmas: 3
    skip_in: [quick]
    known_difference: >-
      The test is conservative, and most of all at this m, where samples hold few species and the fitted model often
      matches them closely. On true neutral samples it rejects from 0% to about 5%, by their parameters.
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [200, 1000]
    grid.c: [0, 10]
