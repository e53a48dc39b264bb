untb: 1
title: "Figure 4, HL: power against strength, by the metacommunity's diversity"
description: >-
  Al Hammal et al. (2015), Figure 4, the two panels of model HL, drawn as one. The paper prints no strengths, so
  the grid is ours.
seed: 2015
grid:
  pool:
    - {name: theta 25, is: {type: logseries, theta: 25}}
    - {name: theta 50, is: {type: logseries, theta: 50}}
    - {name: theta 200, is: {type: logseries, theta: 200}}
    - {name: 20 even species, is: {type: even, species: 20}}
    - {name: 50 even species, is: {type: even, species: 50}}
    - {name: 500 even species, is: {type: even, species: 500}}
  gamma: [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1]
model: {type: hl, size: 2000, gamma: $gamma, m: 1e-3}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: gamma, y: power, series: pool, x_label: γ}
expect:
  - claim: Mean power falls with θ, from 25 to 200
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: theta 200}
    aggregate: mean
    less_than: {where: {pool: theta 25}}
    skip_in: [quick]
  - claim: Mean power falls with the even pool's species, from 20 to 500
    source: Figure 4 and its text
    table: power
    column: power
    where: {pool: 500 even species}
    aggregate: mean
    less_than: {where: {pool: 20 even species}}
profiles:
  quick:
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.gamma: [0.5]
