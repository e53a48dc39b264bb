untb: 1
title: "Figure 1, IF: power against strength, by community size"
description: >-
  Al Hammal et al. (2015), Figure 1, the two panels of model IF. The paper prints no strengths, so the grid is
  ours.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 100}}
    - {name: even, is: {type: even, species: 100}}
  size: [200, 1000, 2000, 5000, 20000]
  k: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1]
model: {type: if, size: $size, k: $k, m: 0.1}
metacommunity: $pool.is
replicates: 400
analyses:
  detectability: {along: k, power: 0.8}
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: k, y: power, series: size, facet: pool, x_scale: log, title: "IF: species differ in fitness",
     part_of: "Figure 1: power against strength, by community size", row: 3, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Power is low near neutrality with a logseries pool
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, k: 1e-6}
    aggregate: mean
    between: [0, 0.2]
  - claim: At J = 2000 power rises with k, up to 0.01
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, size: 2000, k: 0.01}
    greater_than: {where: {k: 1e-6}}
    skip_in: [quick]
  - claim: Power is not monotonic in k, so at J = 2000 it falls from k = 0.01 to 1
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, size: 2000, k: 0.01}
    greater_than: {where: {k: 1}}
    skip_in: [quick]
    known_difference: >-
      With the logseries pool at J = 2000 our power goes on rising up to k = 1. The paper prints neither its
      strengths nor the sizes at which power falls again; here it does so in small communities and with the even
      pool.
  - claim: Power is not monotonic in k, for at J = 200 it rises to k = 0.1
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 200, k: 0.1}
    greater_than: {where: {k: 1e-6}}
    skip_in: [quick]
  - claim: Power is not monotonic in k, for at J = 200 it then falls
    source: Figure 1 and its text
    table: power
    column: power
    where: {size: 200, k: 0.1}
    greater_than: {where: {k: 1}}
    skip_in: [quick]
  - claim: With the even pool, strong selection lowers mean power
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: even, k: 1}
    aggregate: mean
    less_than: {where: {k: 1e-3}}
    skip_in: [quick]
  - claim: With a logseries pool, mean power is higher at J = 2000 than at 200
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, size: 2000}
    aggregate: mean
    greater_than: {where: {size: 200}}
    skip_in: [quick]
  - claim: With a logseries pool, mean power is higher at J = 2000 than at 5000
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, size: 2000}
    aggregate: mean
    greater_than: {where: {size: 5000}}
    skip_in: [quick]
  - claim: With a logseries pool, mean power is higher at J = 2000 than at 20000
    source: Figure 1 and its text
    table: power
    column: power
    where: {pool: logseries, size: 2000}
    aggregate: mean
    greater_than: {where: {size: 20000}}
    skip_in: [quick]
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [200, 1000]
    grid.k: [1e-6, 0.01, 1]
