untb: 1
title: "Figure 4, IF: power against strength, by the metacommunity's diversity"
description: >-
  Al Hammal et al. (2015), Figure 4, the two panels of model IF. The paper prints no strengths, so
  the grid is ours.
seed: 2015
grid:
  pool:
    - {name: logseries, diversities: [10, 100, 1000], is: {type: logseries, theta: $diversity}}
    - {name: even, diversities: [50, 100, 200], is: {type: even, species: $diversity}}
  diversity: $pool.diversities
  k: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1]
model: {type: if, size: 2000, k: $k, m: 0.1}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: k, y: power, series: diversity, facet: pool, names: {diversity: θ or species},
     x_scale: log, title: "IF: species differ in fitness",
     part_of: "Figure 4: power against strength, by the metacommunity's diversity", row: 3,
     caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: On the whole, power rises with θ
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: logseries, diversity: 1000}
    aggregate: mean
    greater_than: {where: {pool: logseries, diversity: 10}}
    skip_in: [quick]
  - claim: On the whole, power rises with the even pool's species
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: even, diversity: 200}
    aggregate: mean
    greater_than: {where: {pool: even, diversity: 50}}
    skip_in: [quick]
  - claim: At k = 0.001, power is higher at θ = 100 than at 10
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: logseries, diversity: 100, k: 1e-3}
    greater_than: {where: {pool: logseries, diversity: 10}}
    skip_in: [quick]
  - claim: At k = 0.001, power is higher at θ = 100 than at 1000
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: logseries, diversity: 100, k: 1e-3}
    greater_than: {where: {pool: logseries, diversity: 1000}}
    skip_in: [quick]
    known_difference: >-
      The paper gives only k ≈ 0.001, where power turns up steeply, and gives m as 0.001 in the text but 0.1 in the
      caption, which we follow. With an endless pool the outcome also depends on the burn-in.
  - claim: An even pool is detected even with nearly neutral dynamics
    source: Text of Figure 1
    table: power
    column: power
    where: {pool: even, diversity: 100, k: 1e-6}
    between: [0.5, 1]
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.k: [1e-6, 0.01]
