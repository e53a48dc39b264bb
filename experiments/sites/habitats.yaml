untb: 1
title: When do the joint test and the flags see habitats, or pools that differ?
description: >-
  A habitat multiplies each selected species' share of the pool by a lognormal factor, whose logarithm has the
  standard deviation `strength`.
seed: 2007
grid:
  rival:
    - {name: two habitats, habitats: 2, selected: 1}
    - {name: every pool differs, habitats: 1000, selected: 1}
    - {name: a tenth of species in two habitats, habitats: 2, selected: 0.1}
  sites: [5, 30]
  strength: [0.25, 0.5, 1, 3]
analyses:
  site_simulation: {theta: 40, immigrants: 200, sites: $sites, size: 430, habitats: $rival.habitats,
                    selected: $rival.selected, strength: $strength}
plots:
  - {table: site_simulation, x: strength, y: [rejected, turnover_rejected, axis_rejected], facet: [sites, rival],
     x_scale: log, title: The power of the joint test and of each statistic alone, y_label: share of tables rejected}
  - {table: site_simulation, x: strength, y: [band_power, flag_power], facet: [sites, rival], x_scale: log,
     title: Selected taxa that are picked out, y_label: share of common selected taxa}
profiles:
  quick:
    caveat: a quick run, not at full scale
    analyses.site_simulation.draws: 2
    grid.strength: [1]
