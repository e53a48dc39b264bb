untb: 1
title: How many of 27 species are lost in 1,000 cycles?
description: Dewdney (2000), the example of 27 species of birds with 200 individuals each.
seed: 2000
grid:
  start: [equilibrium, given]
model: {type: msl, species: 27, abundance: 200, start: $start, burn_in: 0, extinction: true, cycles: 1000}
replicates: 1000
plots:
  - {table: msl, kind: histogram, x: extinctions, facet: start, title: "Species lost in 1,000 cycles",
     x_label: "species lost, of 27", y_label: runs}
  - {table: summary, kind: none}
expect:
  - {claim: About 9 species are lost from equilibrium, source: Theory section, table: msl, where: {start: equilibrium},
     column: extinctions, aggregate: mean, near: 9, relative: 0.25}
  - {claim: About 0.9% of species are lost a year, source: Theory section, table: msl, where: {start: equilibrium},
     column: turnover, aggregate: mean, near: 0.009, relative: 0.25}
  - {claim: From equal abundances hardly any is lost, source: Not in the paper, table: msl, where: {start: given},
     column: extinctions, aggregate: mean, between: [0, 0.1]}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 200
