untb: 1
title: "Figure 2: the veil is a curve, not a line"
description: >-
  Dewdney (2000). A sample of 5% of a lognormal community hides rare species gradually. The paper prints no
  parameters, so these are ours.
analyses:
  curve: {mu: 3.5, sigma: 1, richness: 100, intensity: 0.05}
plots:
  - {table: curve, kind: line, x: abundance, y: [density, seen], names: {density: community, seen: under the veil curve},
     x_scale: log, x_label: abundance in the community, y_label: species for each unit of abundance,
     marks: [{x: 20, label: the veil line}], title: Veil line and veil curve,
     caption: "The line would hide every species that expects under one individual in the sample, and no other."}
expect:
  - {claim: Some species are seen at every abundance, source: Figure 2, table: curve, column: seen, aggregate: min, between: [1e-9, inf]}
  - {claim: Some are veiled at every abundance, source: Figure 2, table: curve, column: seen, less_than: {column: density}}
profiles:
  quick: {}
