untb: 1
title: "Figure 3: how biased are estimates of θ and m?"
description: >-
  Hankin (2007), section 2.2. Local communities with m = 0.01 drift for 999 steps of J deaths beside a metacommunity
  of five million with θ = 50, and each is then fitted. Its R package fits by a local climb; our fit is global.
seed: 2007
grid:
  size: [100, 1000, 10000]
model: {type: drift, size: $size, deaths: $size, steps: 999, m: 0.01, start: metacommunity, record_replicates: 0}
metacommunity: {type: logseries, theta: 50, size: 5000000}
replicates: 100
analyses: [etienne]
plots:
  - {table: etienne, kind: points, x: m_hat, y: theta_hat, series: size, x_scale: log, y_scale: log,
     low: theta_hat, high: theta_hat, marks: [{x: 0.01, y: 50, label: the true values}], title: Maximum-likelihood estimates}
expect:
  - {claim: θ is underestimated at J = 100, source: Section 2.2, table: etienne, where: {size: 100}, column: theta_hat,
     aggregate: median, between: [0, 50]}
  - {claim: m is overestimated at J = 100, source: Section 2.2, table: etienne, where: {size: 100}, column: m_hat,
     aggregate: mean, between: [0.01, 1]}
  - {claim: The bias in θ grows as J shrinks, source: Section 2.2, table: etienne, where: {size: 100}, column: theta_hat,
     aggregate: median, less_than: {where: {size: 10000}}}
  - {claim: The bias in m grows as J shrinks, source: Section 2.2, table: etienne, where: {size: 100}, column: m_hat,
     aggregate: mean, greater_than: {where: {size: 10000}}}
  - {claim: Some estimates of m are near 1 even at J = 10000, source: Section 2.2, table: etienne, where: {size: 10000},
     column: m_hat, aggregate: max, between: [0.95, 1], skip_in: [quick],
     known_difference: &climb "Our fits are global maxima, and here none has even a lesser peak near m = 1. The paper's
       come from a local climb, and its text (40.9 and 0.047) differs from the ensemble stored with its R package
       (50.0 and 0.030). We could not tell how much of the rest is the climb stopping short."}
  - {claim: The mean estimate of θ at J = 10000, source: Section 2.2, table: etienne, where: {size: 10000},
     column: theta_hat, aggregate: mean, near: 40.9, sigmas: 3, skip_in: [quick], known_difference: *climb}
  - {claim: The mean estimate of m at J = 10000, source: Section 2.2, table: etienne, where: {size: 10000},
     column: m_hat, aggregate: mean, near: 0.047, sigmas: 3, skip_in: [quick], known_difference: *climb}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 20
