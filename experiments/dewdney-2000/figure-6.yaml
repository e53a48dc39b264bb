untb: 1
title: "Figure 6: an idealised logistic-J community"
description: Dewdney (2000). Species at evenly spaced quantiles of L(6, 0.0002) lie ever further apart.
analyses:
  curve: {epsilon: 6, outer_limit: 5000, richness: 30}
plots:
  - {table: curve_species, kind: points, x: abundance, y: place, title: The species along the abundance axis,
     y_label: "species, from the rarest"}
expect:
  - {claim: Most species lie in the lowest tenth of the range, source: Figure 6, table: curve_species, column: abundance,
     aggregate: median, between: [6, 500]}
profiles:
  quick: {}
