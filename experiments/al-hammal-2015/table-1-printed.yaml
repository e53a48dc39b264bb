untb: 1
title: "Table 1 at its printed parameters: PC/LOGS fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 1. Each row should give its forest's richness and Shannon index of Table 5, to
  within our Monte Carlo error and 0.5% for the paper's own, and a power that agrees with the printed interval.
seed: 2015
grid:
  case:
    - {name: BCI c=0.1, size: 21058, c: 0.1, theta: 40.04, m: 0.2398}
    - {name: BCI c=1, size: 21058, c: 1, theta: 38.44, m: 0.3256}
    - {name: BCI c=10, size: 21058, c: 10, theta: 36.15, m: 0.6}
    - {name: Pasoh c=0.1, size: 27955, c: 0.1, theta: 183.2, m: 0.04686}
    - {name: Pasoh c=1, size: 27955, c: 1, theta: 168.1, m: 0.0671}
    - {name: Pasoh c=10, size: 27955, c: 10, theta: 138.5, m: 0.1708}
    - {name: Lambir c=0.1, size: 32918, c: 0.1, theta: 219.4, m: 0.2641}
    - {name: Lambir c=1, size: 32918, c: 1, theta: 217.3, m: 0.2515}
    - {name: Lambir c=10, size: 32918, c: 10, theta: 205.0, m: 0.4031}
model: {type: pc, size: $case.size, c: $case.c, m: $case.m}
metacommunity: {type: logseries, theta: $case.theta}
replicates: 200
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: case, y: power, x_label: forest and strength,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - {claim: "Power for BCI c=0.1", source: Table 1,
     table: power, where: {case: BCI c=0.1}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Mean richness for BCI c=0.1", source: Table 5,
     table: summary, where: {case: BCI c=0.1}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI c=0.1", source: Table 5,
     table: summary, where: {case: BCI c=0.1}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for BCI c=1", source: Table 1,
     table: power, where: {case: BCI c=1}, column: power, published: 0.02, overlaps: [0, 0.04]}
  - {claim: "Mean richness for BCI c=1", source: Table 5,
     table: summary, where: {case: BCI c=1}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI c=1", source: Table 5,
     table: summary, where: {case: BCI c=1}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for BCI c=10", source: Table 1,
     table: power, where: {case: BCI c=10}, column: power, published: 0, overlaps: [0, 0.05]}
  - {claim: "Mean richness for BCI c=10", source: Table 5,
     table: summary, where: {case: BCI c=10}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI c=10", source: Table 5,
     table: summary, where: {case: BCI c=10}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh c=0.1", source: Table 1,
     table: power, where: {case: Pasoh c=0.1}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Mean richness for Pasoh c=0.1", source: Table 5,
     table: summary, where: {case: Pasoh c=0.1}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh c=0.1", source: Table 5,
     table: summary, where: {case: Pasoh c=0.1}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh c=1", source: Table 1,
     table: power, where: {case: Pasoh c=1}, column: power, published: 0.01, overlaps: [0, 0.03]}
  - {claim: "Mean richness for Pasoh c=1", source: Table 5,
     table: summary, where: {case: Pasoh c=1}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh c=1", source: Table 5,
     table: summary, where: {case: Pasoh c=1}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh c=10", source: Table 1,
     table: power, where: {case: Pasoh c=10}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Mean richness for Pasoh c=10", source: Table 5,
     table: summary, where: {case: Pasoh c=10}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh c=10", source: Table 5,
     table: summary, where: {case: Pasoh c=10}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir c=0.1", source: Table 1,
     table: power, where: {case: Lambir c=0.1}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - claim: Mean richness for Lambir c=0.1
    source: Table 5
    table: summary
    where: {case: Lambir c=0.1}
    column: richness
    aggregate: mean
    near: 1007
    sigmas: 3
    relative: 0.005
    known_difference: >-
      Our logseries pool is uncut, where the paper cuts its own to 2,000 species by a method that we lack. With a
      thousand species present that may matter: we get about 1% more.
  - {claim: "Mean Shannon index for Lambir c=0.1", source: Table 5,
     table: summary, where: {case: Lambir c=0.1}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - claim: Power for Lambir c=1
    source: Table 1
    table: power
    where: {case: Lambir c=1}
    column: power
    published: 0.01
    overlaps: [0, 0.03]
    known_difference: >-
      For Pasoh and Lambir we reject about 5% of the communities, which is the test's level, where the paper has 0% to 1%.
      We agree that the test has no power here, and have not found the cause of the difference.
  - {claim: "Mean richness for Lambir c=1", source: Table 5,
     table: summary, where: {case: Lambir c=1}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir c=1", source: Table 5,
     table: summary, where: {case: Lambir c=1}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir c=10", source: Table 1,
     table: power, where: {case: Lambir c=10}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Mean richness for Lambir c=10", source: Table 5,
     table: summary, where: {case: Lambir c=10}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir c=10", source: Table 5,
     table: summary, where: {case: Lambir c=10}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: summary, where: {case: BCI c=0.1}, column: richness, aggregate: mean, near: 232, relative: 0.15}
