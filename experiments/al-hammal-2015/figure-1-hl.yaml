untb: 1
title: "Figure 1, HL: power against strength, by community size"
description: >-
  Al Hammal et al. (2015), Figure 1, the two panels of model HL. The paper prints no strengths, so the grid is
  ours.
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
analyses:
  detectability: {along: gamma, power: 0.8}
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: gamma, y: power, series: size, facet: pool, title: "HL: common species die more often",
     part_of: "Figure 1: power against strength, by community size", row: 1, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Power rises with γ, from neutral to the strongest, in every panel and size
    source: Figure 1 and its text
    table: power
    column: power
    where: {gamma: 1}
    greater_than: {where: {gamma: 0}}
    skip_in: [quick]
  - claim: Mean power rises with γ, from 0 to 1
    source: Figure 1 and its text
    table: power
    column: power
    where: {gamma: 1}
    aggregate: mean
    greater_than: {where: {gamma: 0}}
  - claim: Mean power rises with γ, from 0 to 0.5
    source: Figure 1 and its text
    table: power
    column: power
    where: {gamma: 0.5}
    aggregate: mean
    greater_than: {where: {gamma: 0}}
    skip_in: [quick]
  - claim: Mean power rises with γ, from 0.5 to 1
    source: Figure 1 and its text
    table: power
    column: power
    where: {gamma: 1}
    aggregate: mean
    greater_than: {where: {gamma: 0.5}}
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
    where: {pool: logseries, gamma: 0}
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
    grid.gamma: [0, 1]
