untb: 1
title: "Figure 2: power against community size when one species has all the fitness"
description: >-
  Al Hammal et al. (2015), Figure 2. Here J is nothing but a sample size, and yet power rises and falls again. The
  paper prints no sizes, so the grid is ours.
seed: 2015
grid:
  size: [50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000, 50000]
model: {type: if, size: $size, k: inf, m: 0.1}
metacommunity: {type: even, species: 100}
replicates: 400
analyses:
  detectability: {along: size, power: 0.5}
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {title: Power against community size, table: power, x: size, y: power, x_scale: log, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Power has a hump, for it rises from J = 50 to 1000
    source: Figure 2
    table: power
    column: power
    where: {size: 1000}
    greater_than: {where: {size: 50}}
  - claim: Power has a hump, for it falls from J = 1000 to 20000
    source: Figure 2
    table: power
    column: power
    where: {size: 1000}
    greater_than: {where: {size: 20000}}
    skip_in: [quick]
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.size: [50, 1000, 5000]
