untb: 1
title: "Figure 4, PC: power against strength, by the metacommunity's diversity"
description: >-
  Al Hammal et al. (2015), Figure 4, the two panels of model PC. The paper prints no strengths, so
  the grid is ours.
seed: 2015
grid:
  pool:
    - {name: logseries, diversities: [10, 50, 200], is: {type: logseries, theta: $diversity}}
    - {name: even, diversities: [20, 50, 500], is: {type: even, species: $diversity}}
  diversity: $pool.diversities
  c: [0, 0.03, 0.1, 0.3, 1, 3, 10]
model: {type: pc, size: 2000, c: $c, m: 1e-3}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: c, y: power, series: diversity, facet: pool, names: {diversity: θ or species},
     x_scale: log, title: "PC: common species breed less",
     part_of: "Figure 4: power against strength, by the metacommunity's diversity", row: 2,
     caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Mean power falls with θ, from 10 to 200
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: logseries, diversity: 200}
    aggregate: mean
    less_than: {where: {pool: logseries, diversity: 10}}
  - claim: Mean power falls with the even pool's species, from 20 to 500
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: even, diversity: 500}
    aggregate: mean
    less_than: {where: {pool: even, diversity: 20}}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.c: [1]
    # Twenty communities cannot show those slight falls. This is the full run's mean ± about 4 standard errors.
    expect: [{table: power, column: power, aggregate: mean, between: [0.8, 1]}]
