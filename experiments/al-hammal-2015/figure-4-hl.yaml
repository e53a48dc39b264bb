untb: 1
title: "Figure 4, HL: power against strength, by the metacommunity's diversity"
description: >-
  Al Hammal et al. (2015), Figure 4, the two panels of model HL. The paper prints no strengths, so
  the grid is ours.
seed: 2015
grid:
  pool:
    - {name: logseries, diversities: [25, 50, 200], is: {type: logseries, theta: $diversity}}
    - {name: even, diversities: [20, 50, 500], is: {type: even, species: $diversity}}
  diversity: $pool.diversities
  gamma: [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1]
model: {type: hl, size: 2000, gamma: $gamma, m: 1e-3}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: gamma, y: power, series: diversity, facet: pool, names: {diversity: θ or species},
     title: "HL: common species die more often",
     part_of: "Figure 4: power against strength, by the metacommunity's diversity", row: 1,
     caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Mean power falls with θ, from 25 to 200
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: logseries, diversity: 200}
    aggregate: mean
    less_than: {where: {pool: logseries, diversity: 25}}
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
    grid.gamma: [0.5]
    # Twenty communities cannot show those slight falls. This is the full run's mean ± about 4 standard errors.
    expect: [{table: power, column: power, aggregate: mean, between: [0.45, 0.8]}]
