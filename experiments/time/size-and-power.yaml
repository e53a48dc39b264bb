untb: 1
title: The size and power of the fluctuation test
description: >-
  The first ten designs are neutral, so every rejection is a false alarm. In the last four, ln fecundity has a standard
  deviation of 0.3, or 0.2 for the samples. The lasting selection began one generation before the first census.
seed: 2026
grid:
  design:
    - {name: forest twice,
       model: {type: neutral, size: 20000, m: 0.1, censuses: 2, interval: 0.1},
       pool: {type: logseries, theta: 50}, survey: {share: 1}}
    - {name: forest,
       model: {type: neutral, size: 20000, m: 0.1, censuses: 6, interval: 0.1},
       pool: {type: logseries, theta: 50}, survey: {share: 1}}
    - {name: small wood,
       model: {type: neutral, size: 500, m: 0.05, censuses: 4, interval: 0.3},
       pool: {type: logseries, theta: 10}, survey: {share: 1}}
    - {name: long gaps,
       model: {type: neutral, size: 3000, m: 0.02, censuses: 3, interval: 8},
       pool: {type: logseries, theta: 30}, survey: {share: 1}}
    - {name: much immigration,
       model: {type: neutral, size: 3000, m: 0.5, censuses: 4, interval: 5},
       pool: {type: logseries, theta: 30}, survey: {share: 1}}
    - {name: samples,
       model: {type: neutral, size: 50000, m: 0.01, censuses: 6, interval: 1},
       pool: {type: logseries, theta: 30}, survey: {size: 800}}
    - {name: clumps,
       model: {type: neutral, size: 50000, m: 0.01, censuses: 6, interval: 1},
       pool: {type: logseries, theta: 30}, survey: {size: 2000, clump: 3}}
    - {name: samples with long gaps,
       model: {type: neutral, size: 5000, m: 0.01, censuses: 10, interval: 10},
       pool: {type: logseries, theta: 10}, survey: {size: 600}}
    - {name: even pool,
       model: {type: neutral, size: 2000, m: 0.05, censuses: 5, interval: 0.5},
       pool: {type: even, species: 100}, survey: {share: 1}}
    - {name: even pool with long gaps,
       model: {type: neutral, size: 2000, m: 0.05, censuses: 5, interval: 8},
       pool: {type: even, species: 100}, survey: {share: 1}}
    - {name: environment in a forest twice,
       model: {type: lottery, k: 0.0862, redraw: 0.1, size: 20000, m: 0.1, censuses: 2, interval: 0.1},
       pool: {type: logseries, theta: 50}, survey: {share: 1}}
    - {name: environment in a forest,
       model: {type: lottery, k: 0.0862, redraw: 0.1, size: 20000, m: 0.1, censuses: 6, interval: 0.1},
       pool: {type: logseries, theta: 50}, survey: {share: 1}}
    - {name: selection in a forest,
       model: {type: lottery, k: 0.0862, redraw: inf, burn_in: 1, size: 20000, m: 0.1, censuses: 6, interval: 0.1},
       pool: {type: logseries, theta: 50}, survey: {share: 1}}
    - {name: environment in samples,
       model: {type: lottery, k: 0.0392, redraw: 1, size: 50000, m: 0.01, censuses: 6, interval: 1},
       pool: {type: logseries, theta: 30}, survey: {size: 800}}
model: $design.model
metacommunity: $design.pool
prepare:
  - subsample: $design.survey
replicates: 1000
tests:
  fluctuation: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: design, y: power, title: How often drift is rejected at the 5% level,
     y_label: share of series, marks: [{y: 0.05, label: 5%}]}
expect:
  - {claim: "False alarms are at most 7%: forest twice", table: power, where: {design: forest twice},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: forest", table: power, where: {design: forest},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: small wood", table: power, where: {design: small wood},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: long gaps", table: power, where: {design: long gaps},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: much immigration", table: power, where: {design: much immigration},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: samples", table: power, where: {design: samples},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: clumps", table: power, where: {design: clumps},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: samples with long gaps", table: power, where: {design: samples with long gaps},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: even pool", table: power, where: {design: even pool},
     column: power, overlaps: [0, 0.07], skip_in: quick}
  - {claim: "False alarms are at most 7%: even pool with long gaps", table: power,
     where: {design: even pool with long gaps}, column: power, overlaps: [0, 0.07], skip_in: quick,
     known_difference: "Immigration replaces a third of the community in each interval, and pulls every species back
       to one mean. That looks like a changing environment. The verdict warns of it, from the low correlation."}
  - {claim: Two censuses of a forest reveal a changing environment in 73% of series or more, table: power,
     where: {design: environment in a forest twice}, column: power, between: [0.727, 1], skip_in: quick}
  - {claim: Six reveal it in 99.8% or more, table: power, where: {design: environment in a forest}, column: power,
     overlaps: [0.998, 1], skip_in: quick}
  - {claim: Six reveal lasting selection in 97% or more, table: power, where: {design: selection in a forest},
     column: power, between: [0.968, 1], skip_in: quick}
  - {claim: Six samples reveal a changing environment in 81% or more, table: power,
     where: {design: environment in samples}, column: power, between: [0.81, 1], skip_in: quick}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 4
