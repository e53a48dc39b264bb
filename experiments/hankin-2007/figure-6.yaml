untb: 1
title: "Figure 6: the dominant species is overturned by drift alone"
description: Hankin (2007), section 2.4. One run; when the overturns come is chance.
seed: 2007
model: {type: drift, size: 60, nu: 0.002, start: monoculture, steps: 40000, record_every: 100}
replicates: 1
expect:
  - {claim: A species other than the founder (number 1) comes to dominate, source: Figure 6, table: drift,
     column: dominant, aggregate: max, between: [2, inf]}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    model.record_every: 400
