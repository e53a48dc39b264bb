untb: 1
title: "Figure 5: the abundance of the third species among 20 individuals"
description: Hankin (2007), section 2.3, with θ = 2.
seed: 2007
model: {type: neutral, size: 20, m: 1}
metacommunity: {type: logseries, theta: 2}
replicates: 1000
analyses: [abundances, summary]
plots:
  - {table: abundances, where: {rank: 3}, kind: histogram, x: abundance, title: Abundance of the third species,
     x_label: individuals of the third commonest species, y_label: communities}
  - {table: summary, kind: none}
expect:
  - {claim: It never reaches 7, source: Section 2.3, table: abundances, where: {rank: 3}, column: abundance, between: [1, 6]}
  - claim: No replicate has fewer than three species
    source: Section 2.3
    table: summary
    column: richness
    aggregate: min
    between: [3, 20]
    known_difference: >-
      By Ewens' formula one or two species have a chance of 3.9% here, so about 39 of 1,000 replicates should lack a
      third species, and none doing so has a chance of 1e-17.
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 200
