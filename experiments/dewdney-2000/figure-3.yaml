untb: 1
title: "Figure 3: the log-series"
description: Dewdney (2000). The paper prints no parameter, so x is ours.
analyses:
  curve: {x: 0.98, richness: 100}
expect:
  - {claim: It peaks at the lowest abundance, source: Figure 3, table: curve, where: {abundance: 1}, column: density,
     greater_than: {where: {abundance: 2}}}
profiles:
  quick: {}
