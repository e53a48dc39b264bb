untb: 1
title: "Figure 7: drift from 100 singletons at four speciation rates"
description: >-
  Hankin (2007), section 2.4. The paper shows one run of each at steps 10, 50 and 100. The stills and the animation are of our first
  run, and the claims are checked on all of them.
seed: 2007
grid:
  nu: [0, 0.001, 0.01, 0.1]
model: {type: drift, size: 100, deaths: 100, nu: $nu, start: singletons, steps: 100, record_every: 1}
replicates: 200
analyses: [summary]
plots:
  - {table: summary, kind: none}
expect:
  - {claim: "Without speciation, about three species are left at step 100", source: Section 2.4, table: summary,
     where: {nu: 0}, column: richness, aggregate: mean, near: 3, within: 1}
  - {claim: "Without speciation, the species count falls", source: Section 2.4, table: drift, where: {nu: 0, step: 50},
     column: richness, less_than: {where: {step: 10}}}
  - {claim: Richness rises from ν = 0.001 to 0.01, source: Section 2.4, table: summary, where: {nu: 0.01},
     column: richness, aggregate: mean, greater_than: {where: {nu: 0.001}}}
  - {claim: Richness rises from ν = 0.01 to 0.1, source: Section 2.4, table: summary, where: {nu: 0.1},
     column: richness, aggregate: mean, greater_than: {where: {nu: 0.01}}}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 40
