untb: 1
title: The size and power of the comparison of groups
description: >-
  Two groups of 8 sites, with θ = 20 and I = 30 in the first. Where a design leaves I or θ alike in both, every
  rejection for that parameter is a false alarm.
seed: 2007
grid:
  design:
    - {name: equal, shared: true, size: 200, depth: 1, spread: 0, clump: 0, i: 1, theta: 1}
    - {name: different species, shared: false, size: 200, depth: 1, spread: 0, clump: 0, i: 1, theta: 1}
    - {name: unequal depths, shared: false, size: 60, depth: 10, spread: 0, clump: 0, i: 1, theta: 1}
    - {name: clumps, shared: false, size: 200, depth: 1, spread: 0, clump: 3, i: 1, theta: 1}
    - {name: I varies by site, shared: false, size: 200, depth: 1, spread: 0.8, clump: 0, i: 1, theta: 1}
    - {name: clumps and unequal depths, shared: false, size: 100, depth: 4, spread: 0, clump: 3, i: 1, theta: 1}
    - {name: twice the I, shared: false, size: 200, depth: 1, spread: 0, clump: 0, i: 2, theta: 1}
    - {name: twice the theta, shared: false, size: 200, depth: 1, spread: 0, clump: 0, i: 1, theta: 2}
analyses:
  group_simulation: {sites: 8, size: $design.size, theta: 20, immigrants: 30, shared_pool: $design.shared,
                     size_ratio: $design.depth, spread: $design.spread, clump: $design.clump,
                     immigrants_ratio: $design.i, theta_ratio: $design.theta, permutations: 199}
plots:
  - {table: group_simulation, kind: points, x: design, y: rejected, facet: parameter,
     title: How often the groups are found to differ, y_label: share of studies}
expect:
  - {claim: False alarms stay under 7% within Monte Carlo error on equal groups, table: group_simulation,
     where: {design: equal}, column: rejected_low, between: [0, 0.07], skip_in: quick}
  - {claim: False alarms stay under 7% within Monte Carlo error with different species, table: group_simulation,
     where: {design: different species}, column: rejected_low, between: [0, 0.07], skip_in: quick}
  - {claim: False alarms stay under 7% within Monte Carlo error with unequal depths, table: group_simulation,
     where: {design: unequal depths}, column: rejected_low, between: [0, 0.07], skip_in: quick}
  - {claim: False alarms stay under 7% within Monte Carlo error with clumps, table: group_simulation,
     where: {design: clumps}, column: rejected_low, between: [0, 0.07], skip_in: quick}
profiles:
  quick:
    caveat: a quick run, not at full scale
    analyses.group_simulation.draws: 2
