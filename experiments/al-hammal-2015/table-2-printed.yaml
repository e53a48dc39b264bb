untb: 1
title: "Table 2 at its printed parameters: PC/EVEN fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 2. Each row should give its forest's richness and Shannon index of Table 5, to
  within our Monte Carlo error and 0.5% for the paper's own, and a power that agrees with the printed interval.
seed: 2015
grid:
  case:
    - {name: BCI c=0.01731, size: 21058, c: 0.01731, species: inf, m: 0.0008181}
    - {name: Pasoh c=0.1, size: 27955, c: 0.1, species: 1154, m: 0.00353}
    - {name: Pasoh c=0.7523, size: 27955, c: 0.7523, species: inf, m: 0.001876}
    - {name: Lambir c=0.1, size: 32918, c: 0.1, species: 4506, m: 0.003329}
    - {name: Lambir c=0.2858, size: 32918, c: 0.2858, species: inf, m: 0.002771}
model: {type: pc, size: $case.size, c: $case.c, m: $case.m}
metacommunity: {type: even, species: $case.species}
replicates: 200
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: case, y: power, x_label: forest and strength,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - claim: Power for BCI c=0.01731
    source: Table 2
    table: power
    where: {case: BCI c=0.01731}
    column: power
    published: 0.1
    overlaps: [0.05, 0.17]
    known_difference: >-
      We reject about 2% here, both at the printed parameters and at our own solution. Richness and Shannon's index
      agree with the targets, and we have not found the cause.
  - {claim: "Mean richness for BCI c=0.01731", source: Table 5,
     table: summary, where: {case: BCI c=0.01731}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI c=0.01731", source: Table 5,
     table: summary, where: {case: BCI c=0.01731}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh c=0.1", source: Table 2,
     table: power, where: {case: Pasoh c=0.1}, column: power, published: 0.06, overlaps: [0.03, 0.1]}
  - {claim: "Mean richness for Pasoh c=0.1", source: Table 5,
     table: summary, where: {case: Pasoh c=0.1}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh c=0.1", source: Table 5,
     table: summary, where: {case: Pasoh c=0.1}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh c=0.7523", source: Table 2,
     table: power, where: {case: Pasoh c=0.7523}, column: power, published: 0.2, overlaps: [0.13, 0.29]}
  - {claim: "Mean richness for Pasoh c=0.7523", source: Table 5,
     table: summary, where: {case: Pasoh c=0.7523}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh c=0.7523", source: Table 5,
     table: summary, where: {case: Pasoh c=0.7523}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir c=0.1", source: Table 2,
     table: power, where: {case: Lambir c=0.1}, column: power, published: 0.02, overlaps: [0, 0.05]}
  - {claim: "Mean richness for Lambir c=0.1", source: Table 5,
     table: summary, where: {case: Lambir c=0.1}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir c=0.1", source: Table 5,
     table: summary, where: {case: Lambir c=0.1}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir c=0.2858", source: Table 2,
     table: power, where: {case: Lambir c=0.2858}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Mean richness for Lambir c=0.2858", source: Table 5,
     table: summary, where: {case: Lambir c=0.2858}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir c=0.2858", source: Table 5,
     table: summary, where: {case: Lambir c=0.2858}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 4
    tests.neutrality.bootstrap: 50
    expect:
      - {table: summary, where: {case: BCI c=0.01731}, column: richness, aggregate: mean, near: 232, relative: 0.15}
