untb: 1
title: "Table 3 at its printed parameters: IF/LOGS fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 3. Each row should give its forest's richness and Shannon index of Table 5, to
  within our Monte Carlo error and 0.5% for the paper's own, and a power that agrees with the printed interval.
seed: 2015
grid:
  case:
    - {name: BCI k=0.0001 high m, size: 21058, k: 0.0001, theta: 40.7, m: 0.1888}
    - {name: BCI k=0.0001 low m, size: 21058, k: 0.0001, theta: 57.5, m: 0.02441}
    - {name: Lambir k=0.0001 high m, size: 32918, k: 0.0001, theta: 221.0, m: 0.2394}
    - {name: Lambir k=0.0001 low m, size: 32918, k: 0.0001, theta: 361.5, m: 0.02922}
model: {type: if, size: $case.size, k: $case.k, m: $case.m}
metacommunity: {type: logseries, theta: $case.theta}
replicates: 200
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: case, y: power, x_label: forest and strength,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - {claim: "Power for BCI k=0.0001 high m", source: Table 3,
     table: power, where: {case: BCI k=0.0001 high m}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Mean richness for BCI k=0.0001 high m", source: Table 5,
     table: summary, where: {case: BCI k=0.0001 high m}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI k=0.0001 high m", source: Table 5,
     table: summary, where: {case: BCI k=0.0001 high m}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for BCI k=0.0001 low m", source: Table 3,
     table: power, where: {case: BCI k=0.0001 low m}, column: power, published: 0.02, overlaps: [0, 0.06]}
  - {claim: "Mean richness for BCI k=0.0001 low m", source: Table 5,
     table: summary, where: {case: BCI k=0.0001 low m}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI k=0.0001 low m", source: Table 5,
     table: summary, where: {case: BCI k=0.0001 low m}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir k=0.0001 high m", source: Table 3,
     table: power, where: {case: Lambir k=0.0001 high m}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Mean richness for Lambir k=0.0001 high m", source: Table 5,
     table: summary, where: {case: Lambir k=0.0001 high m}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir k=0.0001 high m", source: Table 5,
     table: summary, where: {case: Lambir k=0.0001 high m}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir k=0.0001 low m", source: Table 3,
     table: power, where: {case: Lambir k=0.0001 low m}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - claim: Mean richness for Lambir k=0.0001 low m
    source: Table 5
    table: summary
    where: {case: Lambir k=0.0001 low m}
    column: richness
    aggregate: mean
    near: 1007
    sigmas: 3
    relative: 0.005
    known_difference: >-
      Our logseries pool is uncut, where the paper cuts its own to 2,000 species by a method that we lack. With a
      thousand species present that may matter: we get about 1% more.
  - {claim: "Mean Shannon index for Lambir k=0.0001 low m", source: Table 5,
     table: summary, where: {case: Lambir k=0.0001 low m}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 4
    tests.neutrality.bootstrap: 50
    expect:
      - {table: summary, where: {case: BCI k=0.0001 high m}, column: richness, aggregate: mean, near: 232, relative: 0.15}
