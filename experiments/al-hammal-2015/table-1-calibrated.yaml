untb: 1
title: "Table 1 recalibrated: PC/LOGS fitted to three forests"
description: >-
  Al Hammal et al. (2015), Table 1, solved afresh from the targets of Table 5. The pool's θ is expected within 5% of the
  printed value, and m within 25%: Shannon's index hardly changes with m here, so both our m and the paper's are noisy.
  Its own values for Lambir fall and then rise with c.
seed: 2015
grid:
  forest:
    - {name: BCI, size: 21058, richness: 232, shannon: 4.275}
    - {name: Pasoh, size: 27955, richness: 672, shannon: 5.657}
    - {name: Lambir, size: 32918, richness: 1007, shannon: 5.928}
  c: [0.1, 1, 10]
model: {type: pc, size: $forest.size, c: $c, m: fit}
metacommunity: {type: logseries, theta: fit}
targets: {richness: $forest.richness, shannon: $forest.shannon}
replicates: 200
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, published: true, x: forest, facet: c, y: power,
     title: Power beside the printed values, caption: Bars are Jeffreys' 95% intervals.}
  - {table: calibration, kind: points, published: true, x: forest, facet: c, y: m,
     y_scale: log, title: The fitted m beside the printed values}
expect:
  - claim: Each row has one solution
    source: Table 1
    table: calibration
    column: solution
    aggregate: max
    equals: 1
    known_difference: >-
      At c = 0.1, Pasoh and Lambir have a second solution at small m and large θ, like those of Table 3. Fresh
      replicates confirm both, and their power is as low.
  - {claim: "Power for BCI c=0.1", source: Table 1,
     table: power, where: {forest: BCI, c: 0.1, solution: 1}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Fitted theta for BCI c=0.1", source: Table 1,
     table: calibration, where: {forest: BCI, c: 0.1, solution: 1}, column: theta, near: 40.04, relative: 0.05}
  - {claim: "Fitted m for BCI c=0.1", source: Table 1,
     table: calibration, where: {forest: BCI, c: 0.1, solution: 1}, column: m, near: 0.2398, relative: 0.25}
  - {claim: "Power for BCI c=1", source: Table 1,
     table: power, where: {forest: BCI, c: 1, solution: 1}, column: power, published: 0.02, overlaps: [0, 0.04]}
  - {claim: "Fitted theta for BCI c=1", source: Table 1,
     table: calibration, where: {forest: BCI, c: 1, solution: 1}, column: theta, near: 38.44, relative: 0.05}
  - {claim: "Fitted m for BCI c=1", source: Table 1,
     table: calibration, where: {forest: BCI, c: 1, solution: 1}, column: m, near: 0.3256, relative: 0.25}
  - {claim: "Power for BCI c=10", source: Table 1,
     table: power, where: {forest: BCI, c: 10, solution: 1}, column: power, published: 0, overlaps: [0, 0.05]}
  - {claim: "Fitted theta for BCI c=10", source: Table 1,
     table: calibration, where: {forest: BCI, c: 10, solution: 1}, column: theta, near: 36.15, relative: 0.05}
  - {claim: "Fitted m for BCI c=10", source: Table 1,
     table: calibration, where: {forest: BCI, c: 10, solution: 1}, column: m, near: 0.6, relative: 0.25}
  - {claim: "Power for Pasoh c=0.1", source: Table 1,
     table: power, where: {forest: Pasoh, c: 0.1, solution: 1}, column: power, published: 0, overlaps: [0, 0.03]}
  - {claim: "Fitted theta for Pasoh c=0.1", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 0.1, solution: 1}, column: theta, near: 183.2, relative: 0.05}
  - {claim: "Fitted m for Pasoh c=0.1", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 0.1, solution: 1}, column: m, near: 0.04686, relative: 0.25}
  - {claim: "Power for Pasoh c=1", source: Table 1,
     table: power, where: {forest: Pasoh, c: 1, solution: 1}, column: power, published: 0.01, overlaps: [0, 0.03]}
  - {claim: "Fitted theta for Pasoh c=1", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 1, solution: 1}, column: theta, near: 168.1, relative: 0.05}
  - {claim: "Fitted m for Pasoh c=1", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 1, solution: 1}, column: m, near: 0.0671, relative: 0.25}
  - claim: Power for Pasoh c=10
    source: Table 1
    table: power
    where: {forest: Pasoh, c: 10, solution: 1}
    column: power
    published: 0
    overlaps: [0, 0.03]
    known_difference: >-
      For Pasoh and Lambir we reject about 5% of the communities, which is the test's level, where the paper has 0% to 1%.
      We agree that the test has no power here, and have not found the cause of the difference.
  - {claim: "Fitted theta for Pasoh c=10", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 10, solution: 1}, column: theta, near: 138.5, relative: 0.05}
  - {claim: "Fitted m for Pasoh c=10", source: Table 1,
     table: calibration, where: {forest: Pasoh, c: 10, solution: 1}, column: m, near: 0.1708, relative: 0.25}
  - {claim: "Power for Lambir c=0.1", source: Table 1,
     table: power, where: {forest: Lambir, c: 0.1, solution: 1}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Fitted theta for Lambir c=0.1", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 0.1, solution: 1}, column: theta, near: 219.4, relative: 0.05}
  - {claim: "Fitted m for Lambir c=0.1", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 0.1, solution: 1}, column: m, near: 0.2641, relative: 0.25}
  - claim: Power for Lambir c=1
    source: Table 1
    table: power
    where: {forest: Lambir, c: 1, solution: 1}
    column: power
    published: 0.01
    overlaps: [0, 0.03]
    known_difference: >-
      For Pasoh and Lambir we reject about 5% of the communities, which is the test's level, where the paper has 0% to 1%.
      We agree that the test has no power here, and have not found the cause of the difference.
  - {claim: "Fitted theta for Lambir c=1", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 1, solution: 1}, column: theta, near: 217.3, relative: 0.05}
  - {claim: "Fitted m for Lambir c=1", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 1, solution: 1}, column: m, near: 0.2515, relative: 0.25}
  - {claim: "Power for Lambir c=10", source: Table 1,
     table: power, where: {forest: Lambir, c: 10, solution: 1}, column: power, published: 0.01, overlaps: [0, 0.05]}
  - {claim: "Fitted theta for Lambir c=10", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 10, solution: 1}, column: theta, near: 205.0, relative: 0.05}
  - {claim: "Fitted m for Lambir c=10", source: Table 1,
     table: calibration, where: {forest: Lambir, c: 10, solution: 1}, column: m, near: 0.4031, relative: 0.25}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    title: "Table 1's method: PC/LOGS fitted to BCI alone"
    description: One forest at one strength, with few replicates. Only its richness is checked, and no printed value.
    grid.forest: [{name: BCI, size: 21058, richness: 232, shannon: 4.275}]
    grid.c: [1]
    targets.replicates: 12
    replicates: 10
    tests.neutrality.bootstrap: 50
    expect:
      - {table: calibration, column: richness, aggregate: mean, near: 232, relative: 0.15}
