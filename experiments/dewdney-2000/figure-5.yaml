untb: 1
title: "Figure 5: a sample and its community, as sections of one hyperbola"
description: Dewdney (2000), with the text's example of a sample L(0.3, 0.004) at intensity 0.05 and its community L(6, 0.0002).
grid:
  section:
    - {name: sample, epsilon: 0.3, outer_limit: 250}
    - {name: community, epsilon: 6, outer_limit: 5000}
analyses:
  curve: {epsilon: $section.epsilon, outer_limit: $section.outer_limit}
plots:
  - {table: curve, kind: line, x: abundance, y: density, series: section, x_scale: log, y_scale: log,
     title: Two logistic-J densities, y_label: species for each unit of abundance}
expect:
  - {claim: The community's curve reaches 0 at its outer limit of 5000, source: Text of Figure 5, table: curve,
     where: {section: community, abundance: 5000}, column: density, near: 0, within: 1e-12}
profiles:
  quick: {}
