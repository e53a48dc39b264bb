untb: 1
title: "Figure 4, IF: power against strength, by the metacommunity's diversity"
description: >-
  Al Hammal et al. (2015), Figure 4, the two panels of model IF, drawn as one. The paper prints no strengths, so
  the grid is ours.
seed: 2015
grid:
  pool:
    - {name: theta 10, is: {type: logseries, theta: 10}}
    - {name: theta 100, is: {type: logseries, theta: 100}}
    - {name: theta 1000, is: {type: logseries, theta: 1000}}
    - {name: 50 even species, is: {type: even, species: 50}}
    - {name: 100 even species, is: {type: even, species: 100}}
    - {name: 200 even species, is: {type: even, species: 200}}
  k: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1]
model: {type: if, size: 2000, k: $k, m: 0.1}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: k, y: power, series: pool, x_scale: log}
expect:
  - claim: On the whole, power rises with θ
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: theta 1000}
    aggregate: mean
    greater_than: {where: {pool: theta 10}}
    skip_in: [quick]
  - claim: On the whole, power rises with the even pool's species
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: 200 even species}
    aggregate: mean
    greater_than: {where: {pool: 50 even species}}
    skip_in: [quick]
  - claim: At k = 0.001, power is higher at θ = 100 than at 10
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: theta 100, k: 1e-3}
    greater_than: {where: {pool: theta 10}}
    skip_in: [quick]
  - claim: At k = 0.001, power is higher at θ = 100 than at 1000
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: theta 100, k: 1e-3}
    greater_than: {where: {pool: theta 1000}}
    skip_in: [quick]
    known_difference: >-
      The paper gives only k ≈ 0.001, where power turns up steeply, and gives m as 0.001 in the text but 0.1 in the
      caption, which we follow. With an endless pool the outcome also depends on the burn-in.
  - claim: An even pool is detected even with nearly neutral dynamics
    source: Text of Figure 1
    table: power
    column: power
    where: {pool: 100 even species, k: 1e-6}
    between: [0.5, 1]
profiles:
  quick:
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.k: [1e-6, 0.01]
