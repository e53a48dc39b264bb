untb: 1
title: "Table 4 at its printed parameters: IF/EVEN fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 4. Each row should give its forest's richness and Shannon index of Table 5, to
  within our Monte Carlo error and 0.5% for the paper's own, and a power that agrees with the printed interval.
seed: 2015
grid:
  case:
    - {name: BCI k=0.0001, size: 21058, k: 0.0001, species: 232, m: 0.0166}
    - {name: BCI k=0.01, size: 21058, k: 0.01, species: 232, m: 0.134}
    - {name: BCI k=1, size: 21058, k: 1, species: 232, m: 0.517}
    - {name: Pasoh k=0.0001, size: 27955, k: 0.0001, species: 675, m: 0.0232}
    - {name: Pasoh k=0.01, size: 27955, k: 0.01, species: 672, m: 0.181}
    - {name: Pasoh k=1, size: 27955, k: 1, species: 672, m: 0.648}
    - {name: Lambir k=0.0001, size: 32918, k: 0.0001, species: 1018, m: 0.0236}
    - {name: Lambir k=0.01, size: 32918, k: 0.01, species: 1006, m: 0.186}
    - {name: Lambir k=1, size: 32918, k: 1, species: 1006, m: 0.65}
model: {type: if, size: $case.size, k: $case.k, m: $case.m}
metacommunity: {type: even, species: $case.species}
replicates: 200
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: case, y: power, x_label: forest and strength,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
expect:
  - {claim: "Power for BCI k=0.0001", source: Table 4,
     table: power, where: {case: BCI k=0.0001}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Mean richness for BCI k=0.0001", source: Table 5,
     table: summary, where: {case: BCI k=0.0001}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI k=0.0001", source: Table 5,
     table: summary, where: {case: BCI k=0.0001}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for BCI k=0.01", source: Table 4,
     table: power, where: {case: BCI k=0.01}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Mean richness for BCI k=0.01", source: Table 5,
     table: summary, where: {case: BCI k=0.01}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI k=0.01", source: Table 5,
     table: summary, where: {case: BCI k=0.01}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for BCI k=1", source: Table 4,
     table: power, where: {case: BCI k=1}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Mean richness for BCI k=1", source: Table 5,
     table: summary, where: {case: BCI k=1}, column: richness, aggregate: mean, near: 232, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for BCI k=1", source: Table 5,
     table: summary, where: {case: BCI k=1}, column: shannon, aggregate: mean, near: 4.275, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh k=0.0001", source: Table 4,
     table: power, where: {case: Pasoh k=0.0001}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Mean richness for Pasoh k=0.0001", source: Table 5,
     table: summary, where: {case: Pasoh k=0.0001}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh k=0.0001", source: Table 5,
     table: summary, where: {case: Pasoh k=0.0001}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh k=0.01", source: Table 4,
     table: power, where: {case: Pasoh k=0.01}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Mean richness for Pasoh k=0.01", source: Table 5,
     table: summary, where: {case: Pasoh k=0.01}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh k=0.01", source: Table 5,
     table: summary, where: {case: Pasoh k=0.01}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Pasoh k=1", source: Table 4,
     table: power, where: {case: Pasoh k=1}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Mean richness for Pasoh k=1", source: Table 5,
     table: summary, where: {case: Pasoh k=1}, column: richness, aggregate: mean, near: 672, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Pasoh k=1", source: Table 5,
     table: summary, where: {case: Pasoh k=1}, column: shannon, aggregate: mean, near: 5.657, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir k=0.0001", source: Table 4,
     table: power, where: {case: Lambir k=0.0001}, column: power, published: 1, overlaps: [0.981, 1]}
  - {claim: "Mean richness for Lambir k=0.0001", source: Table 5,
     table: summary, where: {case: Lambir k=0.0001}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir k=0.0001", source: Table 5,
     table: summary, where: {case: Lambir k=0.0001}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir k=0.01", source: Table 4,
     table: power, where: {case: Lambir k=0.01}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Mean richness for Lambir k=0.01", source: Table 5,
     table: summary, where: {case: Lambir k=0.01}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir k=0.01", source: Table 5,
     table: summary, where: {case: Lambir k=0.01}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
  - {claim: "Power for Lambir k=1", source: Table 4,
     table: power, where: {case: Lambir k=1}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Mean richness for Lambir k=1", source: Table 5,
     table: summary, where: {case: Lambir k=1}, column: richness, aggregate: mean, near: 1007, sigmas: 3, relative: 0.005}
  - {claim: "Mean Shannon index for Lambir k=1", source: Table 5,
     table: summary, where: {case: Lambir k=1}, column: shannon, aggregate: mean, near: 5.928, sigmas: 3, relative: 0.005}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: summary, where: {case: BCI k=0.0001}, column: richness, aggregate: mean, near: 232, relative: 0.15}
