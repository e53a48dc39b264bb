untb: 1
title: How far off is the conventional fit of Sloan's model when every taxon is neutral?
seed: 2006
grid:
  design:
    - {name: forest, theta: 40, sites: 50, size: 430}
    - {name: microbes, theta: 300, sites: 30, size: 2000}
    - {name: few, theta: 100, sites: 5, size: 1000}
  immigrants: [20, 200, 2000]
analyses:
  site_simulation: {theta: $design.theta, immigrants: $immigrants, sites: $design.sites, size: $design.size}
plots:
  - {table: site_simulation, x: immigrants, y: [sloan_ratio, exact_ratio], facet: design, x_scale: log,
     title: The mean estimate over the true value, x_label: true Nm, y_label: estimate over truth}
  - {table: site_simulation, x: immigrants, y: [band_false_alarms, flag_false_alarms], facet: design, x_scale: log,
     title: Neutral taxa that are picked out, x_label: true Nm, y_label: share of taxa}
expect:
  - {claim: The likelihood has no bias to speak of, table: site_simulation, column: exact_ratio, aggregate: median,
     near: 1, within: 0.05}
  - {claim: Its intervals cover the truth, table: site_simulation, column: covered, aggregate: mean, near: 0.95, sigmas: 3,
     skip_in: quick}
  - {claim: The flags raise under 5% false alarms, table: site_simulation, column: flag_false_alarms, aggregate: mean,
     between: [0, 0.05]}
  - {claim: The joint test rejects under 5% of neutral tables, table: site_simulation, column: rejected, aggregate: mean,
     between: [0, 0.05], skip_in: quick}
profiles:
  quick:
    caveat: a quick run, not at full scale
    analyses.site_simulation.draws: 2
    analyses.site_simulation.bootstrap: 39
