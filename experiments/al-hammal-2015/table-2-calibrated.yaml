untb: 1
title: "Table 2 recalibrated: PC/EVEN fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 2, solved afresh from the targets of Table 5. Both calibrations are noisy, so m is
  expected within 10% of the printed value, and c or the pool's species within 15%.
seed: 2015
grid:
  case:
    - {name: BCI c=0.1, size: 21058, richness: 232, shannon: 4.275, c: 0.1, species: fit}
    - {name: BCI endless pool, size: 21058, richness: 232, shannon: 4.275, c: fit, species: inf}
    - {name: Pasoh c=0.1, size: 27955, richness: 672, shannon: 5.657, c: 0.1, species: fit}
    - {name: Pasoh endless pool, size: 27955, richness: 672, shannon: 5.657, c: fit, species: inf}
    - {name: Lambir c=0.1, size: 32918, richness: 1007, shannon: 5.928, c: 0.1, species: fit}
    - {name: Lambir endless pool, size: 32918, richness: 1007, shannon: 5.928, c: fit, species: inf}
model: {type: pc, size: $case.size, c: $case.c, m: fit}
metacommunity: {type: even, species: $case.species}
targets: {richness: $case.richness, shannon: $case.shannon}
replicates: 200
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: case, x_label: forest and what is given, y: power,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
  - {table: calibration, kind: points, published: true, x: case, x_label: forest and what is given, y: m,
     y_scale: log, title: The fitted m beside the printed values}
expect:
  - {claim: "BCI has no solution at c=0.1", source: Text of Table 2,
     table: calibration, where: {case: BCI c=0.1}, column: status, equals: no_solution}
  - claim: Power for BCI endless pool
    source: Table 2
    table: power
    where: {case: BCI endless pool}
    column: power
    published: 0.1
    overlaps: [0.05, 0.17]
    known_difference: >-
      We reject about 2% here, both at the printed parameters and at our own solution. Richness and Shannon's index
      agree with the targets, and we have not found the cause.
  - {claim: "Fitted c for BCI endless pool", source: Table 2,
     table: calibration, where: {case: BCI endless pool}, column: c, near: 0.01731, relative: 0.15}
  - {claim: "Fitted m for BCI endless pool", source: Table 2,
     table: calibration, where: {case: BCI endless pool}, column: m, near: 0.0008181, relative: 0.1}
  - {claim: "Power for Pasoh c=0.1", source: Table 2,
     table: power, where: {case: Pasoh c=0.1}, column: power, published: 0.06, overlaps: [0.03, 0.1]}
  - {claim: "Fitted species for Pasoh c=0.1", source: Table 2,
     table: calibration, where: {case: Pasoh c=0.1}, column: species, near: 1154, relative: 0.15}
  - {claim: "Fitted m for Pasoh c=0.1", source: Table 2,
     table: calibration, where: {case: Pasoh c=0.1}, column: m, near: 0.00353, relative: 0.1}
  - {claim: "Power for Pasoh endless pool", source: Table 2,
     table: power, where: {case: Pasoh endless pool}, column: power, published: 0.2, overlaps: [0.13, 0.29]}
  - {claim: "Fitted c for Pasoh endless pool", source: Table 2,
     table: calibration, where: {case: Pasoh endless pool}, column: c, near: 0.7523, relative: 0.15}
  - {claim: "Fitted m for Pasoh endless pool", source: Table 2,
     table: calibration, where: {case: Pasoh endless pool}, column: m, near: 0.001876, relative: 0.1}
  - {claim: "Power for Lambir c=0.1", source: Table 2,
     table: power, where: {case: Lambir c=0.1}, column: power, published: 0.02, overlaps: [0, 0.05]}
  - {claim: "Fitted species for Lambir c=0.1", source: Table 2,
     table: calibration, where: {case: Lambir c=0.1}, column: species, near: 4506, relative: 0.15}
  - {claim: "Fitted m for Lambir c=0.1", source: Table 2,
     table: calibration, where: {case: Lambir c=0.1}, column: m, near: 0.003329, relative: 0.1}
  - {claim: "Power for Lambir endless pool", source: Table 2,
     table: power, where: {case: Lambir endless pool}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Fitted c for Lambir endless pool", source: Table 2,
     table: calibration, where: {case: Lambir endless pool}, column: c, near: 0.2858, relative: 0.15}
  - {claim: "Fitted m for Lambir endless pool", source: Table 2,
     table: calibration, where: {case: Lambir endless pool}, column: m, near: 0.002771, relative: 0.1}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    title: Table 2's method, on a small made-up community
    description: The forests take minutes, so this solves for 2,000 individuals of 60 species. No forest is in it.
    plots: []
    grid.case:
      - {name: small, size: 2000, richness: 60, shannon: 3.6, c: 0.1, species: fit}
      - {name: small endless, size: 2000, richness: 60, shannon: 3.6, c: fit, species: inf}
    targets.replicates: 12
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: calibration, column: richness, aggregate: mean, near: 60, relative: 0.15}
