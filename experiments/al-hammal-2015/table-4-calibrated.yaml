untb: 1
title: "Table 4 recalibrated: IF/EVEN fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 4, solved afresh from the targets of Table 5. Both calibrations are noisy, so m is
  expected within 10% of the printed value, and the pool's diversity within 5%.
seed: 2015
grid:
  forest:
    - {name: BCI, size: 21058, richness: 232, shannon: 4.275}
    - {name: Pasoh, size: 27955, richness: 672, shannon: 5.657}
    - {name: Lambir, size: 32918, richness: 1007, shannon: 5.928}
  k: [1e-4, 0.01, 1]
model: {type: if, size: $forest.size, k: $k, m: fit}
metacommunity: {type: even, species: fit}
targets: {richness: $forest.richness, shannon: $forest.shannon}
replicates: 200
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: forest, facet: k, y: power,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
  - {table: calibration, kind: points, published: true, x: forest, facet: k, y: m,
     y_scale: log, title: The fitted m beside the printed values}
expect:
  - {claim: "Power for BCI k=0.0001", source: Table 4,
     table: power, where: {forest: BCI, k: 0.0001}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Fitted species for BCI k=0.0001", source: Table 4,
     table: calibration, where: {forest: BCI, k: 0.0001}, column: species, near: 232, relative: 0.05}
  - {claim: "Fitted m for BCI k=0.0001", source: Table 4,
     table: calibration, where: {forest: BCI, k: 0.0001}, column: m, near: 0.0166, relative: 0.1}
  - {claim: "Power for BCI k=0.01", source: Table 4,
     table: power, where: {forest: BCI, k: 0.01}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Fitted species for BCI k=0.01", source: Table 4,
     table: calibration, where: {forest: BCI, k: 0.01}, column: species, near: 232, relative: 0.05}
  - {claim: "Fitted m for BCI k=0.01", source: Table 4,
     table: calibration, where: {forest: BCI, k: 0.01}, column: m, near: 0.134, relative: 0.1}
  - {claim: "Power for BCI k=1", source: Table 4,
     table: power, where: {forest: BCI, k: 1}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Fitted species for BCI k=1", source: Table 4,
     table: calibration, where: {forest: BCI, k: 1}, column: species, near: 232, relative: 0.05}
  - {claim: "Fitted m for BCI k=1", source: Table 4,
     table: calibration, where: {forest: BCI, k: 1}, column: m, near: 0.517, relative: 0.1}
  - {claim: "Power for Pasoh k=0.0001", source: Table 4,
     table: power, where: {forest: Pasoh, k: 0.0001}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Fitted species for Pasoh k=0.0001", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 0.0001}, column: species, near: 675, relative: 0.05}
  - {claim: "Fitted m for Pasoh k=0.0001", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 0.0001}, column: m, near: 0.0232, relative: 0.1}
  - {claim: "Power for Pasoh k=0.01", source: Table 4,
     table: power, where: {forest: Pasoh, k: 0.01}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Fitted species for Pasoh k=0.01", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 0.01}, column: species, near: 672, relative: 0.05}
  - {claim: "Fitted m for Pasoh k=0.01", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 0.01}, column: m, near: 0.181, relative: 0.1}
  - {claim: "Power for Pasoh k=1", source: Table 4,
     table: power, where: {forest: Pasoh, k: 1}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Fitted species for Pasoh k=1", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 1}, column: species, near: 672, relative: 0.05}
  - {claim: "Fitted m for Pasoh k=1", source: Table 4,
     table: calibration, where: {forest: Pasoh, k: 1}, column: m, near: 0.648, relative: 0.1}
  - {claim: "Power for Lambir k=0.0001", source: Table 4,
     table: power, where: {forest: Lambir, k: 0.0001}, column: power, published: 1, overlaps: [0.981, 1]}
  - {claim: "Fitted species for Lambir k=0.0001", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 0.0001}, column: species, near: 1018, relative: 0.05}
  - {claim: "Fitted m for Lambir k=0.0001", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 0.0001}, column: m, near: 0.0236, relative: 0.1}
  - {claim: "Power for Lambir k=0.01", source: Table 4,
     table: power, where: {forest: Lambir, k: 0.01}, column: power, published: 1, overlaps: [0.976, 1]}
  - {claim: "Fitted species for Lambir k=0.01", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 0.01}, column: species, near: 1006, relative: 0.05}
  - {claim: "Fitted m for Lambir k=0.01", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 0.01}, column: m, near: 0.186, relative: 0.1}
  - {claim: "Power for Lambir k=1", source: Table 4,
     table: power, where: {forest: Lambir, k: 1}, column: power, published: 1, overlaps: [0.975, 1]}
  - {claim: "Fitted species for Lambir k=1", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 1}, column: species, near: 1006, relative: 0.05}
  - {claim: "Fitted m for Lambir k=1", source: Table 4,
     table: calibration, where: {forest: Lambir, k: 1}, column: m, near: 0.65, relative: 0.1}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    title: "Table 4's method: IF/EVEN fitted to BCI alone"
    description: One forest at two strengths, with few replicates. Only its richness is checked, and no printed value.
    grid.forest: [{name: BCI, size: 21058, richness: 232, shannon: 4.275}]
    grid.k: [0.01, 1]
    targets.replicates: 12
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: calibration, column: richness, aggregate: mean, near: 232, relative: 0.15}
