untb: 1
title: How often does each test reject a community that is neutral?
description: >-
  A test at the 5% level should reject 5% of them. The claims are for the cells whose communities hold 15 species or more
  on average; with fewer, both tests are conservative.
seed: 1978
grid:
  theta: [5, 50]
  size: [100, 500, 2000, 20000]
  m: [0.001, 0.01, 0.1, 1]
model: {type: neutral, size: $size, m: $m}
metacommunity: {type: logseries, theta: $theta}
replicates: 1000
tests:
  neutrality: {bootstrap: 200}
  dominance: {bootstrap: 200}
plots:
  - {table: power, x: m, y: power, series: size, facet: [theta, test], x_scale: log, y_scale: log,
     title: The share of neutral communities rejected at the 5% level, y_label: share rejected,
     marks: [{y: 0.05, label: 5%}]}
expect:
  - {claim: The neutrality test rejects at most about 5%, table: power, where: {test: neutrality}, column: power,
     overlaps: [0, 0.055]}
  - {claim: "The dominance test rejects 2% to 7% at J = 20,000", table: power, column: power,
     where: {test: dominance, size: 20000}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at m = 1", table: power, column: power,
     where: {test: dominance, m: 1}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at θ = 50, m = 0.1", table: power, column: power,
     where: {test: dominance, theta: 50, m: 0.1}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at θ = 50, m = 0.01, J = 500", table: power, column: power,
     where: {test: dominance, theta: 50, m: 0.01, size: 500}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at θ = 5, m = 0.1, J = 500", table: power, column: power,
     where: {test: dominance, theta: 5, m: 0.1, size: 500}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at m = 0.01, J = 2,000", table: power, column: power,
     where: {test: dominance, m: 0.01, size: 2000}, overlaps: [0.02, 0.07]}
  - {claim: "The dominance test rejects 2% to 7% at θ = 5, m = 0.1, J = 2,000", table: power, column: power,
     where: {test: dominance, theta: 5, m: 0.1, size: 2000}, overlaps: [0.02, 0.07]}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 50
    grid.size: [500]
    expect: [{table: power, where: {test: dominance}, column: power, aggregate: mean, between: [0.005, 0.08]}]
