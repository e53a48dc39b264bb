untb: 1
title: "Table 3 recalibrated: IF/LOGS fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 3, solved afresh from the targets of Table 5. Both calibrations are noisy, so m is
  expected within 10% of the printed value, and the pool's diversity within 5%.
seed: 2015
grid:
  forest:
    - {name: BCI, size: 21058, richness: 232, shannon: 4.275}
    - {name: Pasoh, size: 27955, richness: 672, shannon: 5.657}
    - {name: Lambir, size: 32918, richness: 1007, shannon: 5.928}
  k: [1e-4, 0.01]
model: {type: if, size: $forest.size, k: $k, m: fit}
metacommunity: {type: logseries, theta: fit}
targets: {richness: $forest.richness, shannon: $forest.shannon}
replicates: 200
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: forest, series: solution, where: {k: 1e-4}, y: power,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
  - {table: calibration, kind: points, published: true, x: forest, series: solution, where: {k: 1e-4}, y: m,
     y_scale: log, title: The fitted m beside the printed values}
expect:
  - {claim: "BCI has two solutions at k=0.0001", source: Table 3,
     table: calibration, where: {forest: BCI, k: 1e-4}, column: solution, aggregate: count, equals: 2}
  - {claim: "Lambir has two solutions at k=0.0001", source: Table 3,
     table: calibration, where: {forest: Lambir, k: 1e-4}, column: solution, aggregate: count, equals: 2}
  - {claim: "Pasoh has no solution at k=0.0001", source: Table 3,
     table: calibration, where: {forest: Pasoh, k: 1e-4}, column: status, equals: no_solution}
  - {claim: "No forest has a solution at k=0.01", source: Table 3,
     table: calibration, where: {k: 0.01}, column: status, equals: no_solution}
  - {claim: "Power for BCI k=0.0001 high m", source: Table 3,
     table: power, where: {forest: BCI, k: 0.0001, solution: 1}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Fitted theta for BCI k=0.0001 high m", source: Table 3,
     table: calibration, where: {forest: BCI, k: 0.0001, solution: 1}, column: theta, near: 40.7, relative: 0.05}
  - {claim: "Fitted m for BCI k=0.0001 high m", source: Table 3,
     table: calibration, where: {forest: BCI, k: 0.0001, solution: 1}, column: m, near: 0.1888, relative: 0.1}
  - {claim: "Power for BCI k=0.0001 low m", source: Table 3,
     table: power, where: {forest: BCI, k: 0.0001, solution: 2}, column: power, published: 0.02, overlaps: [0, 0.06]}
  - {claim: "Fitted theta for BCI k=0.0001 low m", source: Table 3,
     table: calibration, where: {forest: BCI, k: 0.0001, solution: 2}, column: theta, near: 57.5, relative: 0.05}
  - {claim: "Fitted m for BCI k=0.0001 low m", source: Table 3,
     table: calibration, where: {forest: BCI, k: 0.0001, solution: 2}, column: m, near: 0.02441, relative: 0.1}
  - {claim: "Power for Lambir k=0.0001 high m", source: Table 3,
     table: power, where: {forest: Lambir, k: 0.0001, solution: 1}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Fitted theta for Lambir k=0.0001 high m", source: Table 3,
     table: calibration, where: {forest: Lambir, k: 0.0001, solution: 1}, column: theta, near: 221.0, relative: 0.05}
  - {claim: "Fitted m for Lambir k=0.0001 high m", source: Table 3,
     table: calibration, where: {forest: Lambir, k: 0.0001, solution: 1}, column: m, near: 0.2394, relative: 0.1}
  - {claim: "Power for Lambir k=0.0001 low m", source: Table 3,
     table: power, where: {forest: Lambir, k: 0.0001, solution: 2}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Fitted theta for Lambir k=0.0001 low m", source: Table 3,
     table: calibration, where: {forest: Lambir, k: 0.0001, solution: 2}, column: theta, near: 361.5, relative: 0.05}
  - {claim: "Fitted m for Lambir k=0.0001 low m", source: Table 3,
     table: calibration, where: {forest: Lambir, k: 0.0001, solution: 2}, column: m, near: 0.02922, relative: 0.1}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    title: "Table 3's method: IF/LOGS fitted to BCI alone"
    description: One forest at one strength, with few replicates. Only its richness is checked, and no printed value.
    grid.forest: [{name: BCI, size: 21058, richness: 232, shannon: 4.275}]
    grid.k: [1e-4]
    targets.replicates: 12
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: calibration, column: richness, aggregate: mean, near: 232, relative: 0.15}
