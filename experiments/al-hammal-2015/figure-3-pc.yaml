untb: 1
title: "Figure 3, PC: power against strength, by immigration"
description: >-
  Al Hammal et al. (2015), Figure 3, the two panels of model PC. The paper prints no strengths, so the grid is
  ours.
seed: 2015
grid:
  pool:
    - {name: logseries, is: {type: logseries, theta: 50}}
    - {name: even, is: {type: even, species: 200}}
  m: [1e-4, 1e-3, 0.01, 0.03, 0.1]
  c: [0, 0.03, 0.1, 0.3, 1, 3, 10]
model: {type: pc, size: 2000, c: $c, m: $m}
metacommunity: $pool.is
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, x: c, y: power, series: m, facet: pool, x_scale: log, title: "PC: common species breed less",
     part_of: "Figure 3: power against strength, by immigration", row: 2, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Mean power falls with m, from 0.0001 to 0.1, with the logseries pool
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: logseries, m: 0.1}
    aggregate: mean
    less_than: {where: {m: 1e-4}}
  - claim: Mean power falls with m, from 0.0001 to 0.1, with the even pool
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: even, m: 0.1}
    aggregate: mean
    less_than: {where: {m: 1e-4}}
    skip_in: [quick]
    known_difference: >-
      At m = 0.1 the sample is so near the even pool that the test rejects it whatever the local dynamics, as the
      paper itself notes can happen. Up to m = 0.03 the claim holds.
  - claim: Mean power falls with m, from 0.001 to 0.01
    source: Figure 3 and its text
    table: power
    column: power
    where: {m: 0.01}
    aggregate: mean
    less_than: {where: {m: 1e-3}}
    skip_in: [quick]
  - claim: Mean power falls with m, from 0.01 to 0.1, with the logseries pool
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: logseries, m: 0.1}
    aggregate: mean
    less_than: {where: {m: 0.01}}
    skip_in: [quick]
  - claim: Mean power falls with m, from 0.0001 to 0.03, with the even pool
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: even, m: 0.03}
    aggregate: mean
    less_than: {where: {m: 1e-4}}
    skip_in: [quick]
  - claim: Mean power falls with m, from 0.03 to 0.1, with the even pool
    source: Figure 3 and its text
    table: power
    column: power
    where: {pool: even, m: 0.1}
    aggregate: mean
    less_than: {where: {m: 0.03}}
    skip_in: [quick]
    known_difference: >-
      At m = 0.1 the sample is so near the even pool that the test rejects it whatever the local dynamics, as the
      paper itself notes can happen. Up to m = 0.03 the claim holds.
  - claim: Mean power changes little from m = 0.0001 to 0.001
    source: Figure 3 and its text
    table: power
    column: power
    where: {m: 1e-3}
    aggregate: mean
    greater_than: {where: {m: 1e-4}}
    within: 0.1
    skip_in: [quick]
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
    tests.neutrality.bootstrap: 100
    grid.m: [1e-4, 0.1]
    grid.c: [0, 10]
