untb: 1
title: Which rivals does each test see?
description: >-
  Communities of models pc, hl and if, put to both tests. Those of over 20,000 individuals look like the forests of BCI
  and Pasoh; the others have a logseries pool, with θ = 50 at J = 2000 and 20 at J = 500. The dominance test was chosen
  after seeing some of these cases. The expected values are from a separate program with the same sampler and fit. A
  tolerance of 3.5 standard errors keeps a false alarm among all 34 near 2%.
seed: 1978
grid:
  case:
    - {name: pc 0 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: pc, c: 0, size: 2000, m: 0.01}, communities: 400}
    - {name: pc 0 J=2000 m=0.3, pool: {type: logseries, theta: 50},
       model: {type: pc, c: 0, size: 2000, m: 0.3}, communities: 400}
    - {name: pc 0.3 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: pc, c: 0.3, size: 2000, m: 0.01}, communities: 400}
    - {name: pc 1 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: pc, c: 1, size: 2000, m: 0.01}, communities: 400}
    - {name: pc 3 J=500 m=0.05, pool: {type: logseries, theta: 20},
       model: {type: pc, c: 3, size: 500, m: 0.05}, communities: 400}
    - {name: hl 0.3 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: hl, gamma: 0.3, size: 2000, m: 0.01}, communities: 400}
    - {name: hl 0.5 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: hl, gamma: 0.5, size: 2000, m: 0.01}, communities: 400}
    - {name: if 0.001 J=2000 m=0.01, pool: {type: logseries, theta: 50},
       model: {type: if, k: 0.001, size: 2000, m: 0.01}, communities: 400}
    - {name: if 0.01 J=2000 m=0.1, pool: {type: logseries, theta: 50},
       model: {type: if, k: 0.01, size: 2000, m: 0.1}, communities: 400}
    - {name: "if 0.001, 4 × burn-in", pool: {type: logseries, theta: 50},
       model: {type: if, k: 0.001, size: 2000, m: 0.01, burn_in_times: 4}, communities: 400}
    - {name: "if 0.01, 4 × burn-in", pool: {type: logseries, theta: 50},
       model: {type: if, k: 0.01, size: 2000, m: 0.1, burn_in_times: 4}, communities: 400}
    - {name: pc 1 J=21058 m=0.3256, pool: {type: logseries, theta: 38.44},
       model: {type: pc, c: 1, size: 21058, m: 0.3256}, communities: 200}
    - {name: pc 10 J=21058 m=0.6, pool: {type: logseries, theta: 36.15},
       model: {type: pc, c: 10, size: 21058, m: 0.6}, communities: 200}
    - {name: pc 10 J=27955 m=0.1708, pool: {type: logseries, theta: 138.5},
       model: {type: pc, c: 10, size: 27955, m: 0.1708}, communities: 100}
    - {name: pc 0.01731 J=21058 m=0.0008181, pool: {type: even, species: inf},
       model: {type: pc, c: 0.01731, size: 21058, m: 0.0008181}, communities: 100}
    - {name: pc 0.7523 J=27955 m=0.001876, pool: {type: even, species: inf},
       model: {type: pc, c: 0.7523, size: 27955, m: 0.001876}, communities: 60}
    - {name: pc 0.1 J=27955 m=0.00353, pool: {type: even, species: 1154},
       model: {type: pc, c: 0.1, size: 27955, m: 0.00353}, communities: 60}
    - {name: if 0.0001 J=21058 m=0.02441, pool: {type: logseries, theta: 57.5},
       model: {type: if, k: 0.0001, size: 21058, m: 0.02441}, communities: 100}
    - {name: if 0.0001 J=21058 m=0.1888, pool: {type: logseries, theta: 40.7},
       model: {type: if, k: 0.0001, size: 21058, m: 0.1888}, communities: 100}
model: $case.model
metacommunity: $case.pool
replicates: $case.communities
tests:
  neutrality: {bootstrap: 200}
  dominance: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: case, y: power, series: test, x_label: "model, strength, J and m", title: Power of both tests}
expect:
  - {claim: On the whole the dominance test sees more, table: power, where: {test: dominance}, column: power,
     aggregate: mean, greater_than: {where: {test: neutrality}}}
  - {claim: Power of dominance against pc 0 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 0 J=2000 m=0.01, test: dominance},
     column: power, near: 0.015, standard_error: 0.0069, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 0 J=2000 m=0.01, test: neutrality},
     column: power, near: 0.04, standard_error: 0.01, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 0 J=2000 m=0.3, source: A separate program,
     table: power, where: {case: pc 0 J=2000 m=0.3, test: dominance},
     column: power, near: 0.04, standard_error: 0.01, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0 J=2000 m=0.3, source: A separate program,
     table: power, where: {case: pc 0 J=2000 m=0.3, test: neutrality},
     column: power, near: 0.055, standard_error: 0.012, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 0.3 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 0.3 J=2000 m=0.01, test: dominance},
     column: power, near: 0.3725, standard_error: 0.024, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0.3 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 0.3 J=2000 m=0.01, test: neutrality},
     column: power, near: 0.14, standard_error: 0.017, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 1 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 1 J=2000 m=0.01, test: dominance},
     column: power, near: 0.955, standard_error: 0.011, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 1 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: pc 1 J=2000 m=0.01, test: neutrality},
     column: power, near: 0.24, standard_error: 0.021, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 3 J=500 m=0.05, source: A separate program,
     table: power, where: {case: pc 3 J=500 m=0.05, test: dominance},
     column: power, near: 0.9475, standard_error: 0.012, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 3 J=500 m=0.05, source: A separate program,
     table: power, where: {case: pc 3 J=500 m=0.05, test: neutrality},
     column: power, near: 0.25, standard_error: 0.022, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against hl 0.3 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: hl 0.3 J=2000 m=0.01, test: dominance},
     column: power, near: 0.2725, standard_error: 0.022, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against hl 0.3 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: hl 0.3 J=2000 m=0.01, test: neutrality},
     column: power, near: 0.0925, standard_error: 0.015, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against hl 0.5 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: hl 0.5 J=2000 m=0.01, test: dominance},
     column: power, near: 0.7975, standard_error: 0.02, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against hl 0.5 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: hl 0.5 J=2000 m=0.01, test: neutrality},
     column: power, near: 0.2525, standard_error: 0.022, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against if 0.001 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: if 0.001 J=2000 m=0.01, test: dominance},
     column: power, near: 0.9925, standard_error: 0.0055, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against if 0.001 J=2000 m=0.01, source: A separate program,
     table: power, where: {case: if 0.001 J=2000 m=0.01, test: neutrality},
     column: power, near: 0, standard_error: 0.0035, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against if 0.01 J=2000 m=0.1, source: A separate program,
     table: power, where: {case: if 0.01 J=2000 m=0.1, test: dominance},
     column: power, near: 0.9925, standard_error: 0.0055, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against if 0.01 J=2000 m=0.1, source: A separate program,
     table: power, where: {case: if 0.01 J=2000 m=0.1, test: neutrality},
     column: power, near: 0, standard_error: 0.0035, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 1 J=21058 m=0.3256, source: A separate program,
     table: power, where: {case: pc 1 J=21058 m=0.3256, test: dominance},
     column: power, near: 0.045, standard_error: 0.016, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 1 J=21058 m=0.3256, source: A separate program,
     table: power, where: {case: pc 1 J=21058 m=0.3256, test: neutrality},
     column: power, near: 0.005, standard_error: 0.0084, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 10 J=21058 m=0.6, source: A separate program,
     table: power, where: {case: pc 10 J=21058 m=0.6, test: dominance},
     column: power, near: 0.085, standard_error: 0.02, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 10 J=21058 m=0.6, source: A separate program,
     table: power, where: {case: pc 10 J=21058 m=0.6, test: neutrality},
     column: power, near: 0.005, standard_error: 0.0084, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 10 J=27955 m=0.1708, source: A separate program,
     table: power, where: {case: pc 10 J=27955 m=0.1708, test: dominance},
     column: power, near: 0.16, standard_error: 0.037, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 10 J=27955 m=0.1708, source: A separate program,
     table: power, where: {case: pc 10 J=27955 m=0.1708, test: neutrality},
     column: power, near: 0.02, standard_error: 0.019, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 0.01731 J=21058 m=0.0008181, source: A separate program,
     table: power, where: {case: pc 0.01731 J=21058 m=0.0008181, test: dominance},
     column: power, near: 0.16, standard_error: 0.037, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0.01731 J=21058 m=0.0008181, source: A separate program,
     table: power, where: {case: pc 0.01731 J=21058 m=0.0008181, test: neutrality},
     column: power, near: 0.01, standard_error: 0.016, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 0.7523 J=27955 m=0.001876, source: A separate program,
     table: power, where: {case: pc 0.7523 J=27955 m=0.001876, test: dominance},
     column: power, near: 0.9833, standard_error: 0.026, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0.7523 J=27955 m=0.001876, source: A separate program,
     table: power, where: {case: pc 0.7523 J=27955 m=0.001876, test: neutrality},
     column: power, near: 0.1333, standard_error: 0.045, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against pc 0.1 J=27955 m=0.00353, source: A separate program,
     table: power, where: {case: pc 0.1 J=27955 m=0.00353, test: dominance},
     column: power, near: 0.0667, standard_error: 0.036, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against pc 0.1 J=27955 m=0.00353, source: A separate program,
     table: power, where: {case: pc 0.1 J=27955 m=0.00353, test: neutrality},
     column: power, near: 0.05, standard_error: 0.034, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against if 0.0001 J=21058 m=0.02441, source: A separate program,
     table: power, where: {case: if 0.0001 J=21058 m=0.02441, test: dominance},
     column: power, near: 0.4, standard_error: 0.048, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against if 0.0001 J=21058 m=0.02441, source: A separate program,
     table: power, where: {case: if 0.0001 J=21058 m=0.02441, test: neutrality},
     column: power, near: 0, standard_error: 0.013, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of dominance against if 0.0001 J=21058 m=0.1888, source: A separate program,
     table: power, where: {case: if 0.0001 J=21058 m=0.1888, test: dominance},
     column: power, near: 0.06, standard_error: 0.026, sigmas: 3.5, skip_in: [quick]}
  - {claim: Power of neutrality against if 0.0001 J=21058 m=0.1888, source: A separate program,
     table: power, where: {case: if 0.0001 J=21058 m=0.1888, test: neutrality},
     column: power, near: 0, standard_error: 0.013, sigmas: 3.5, skip_in: [quick]}
profiles:
  quick:
    caveat: a quick run, not at full scale
    grid.case:
      - {name: pc, pool: {type: logseries, theta: 50}, model: {type: pc, c: 1, size: 2000, m: 0.01}, communities: 20}
      - {name: if, pool: {type: logseries, theta: 50}, model: {type: if, k: 0.01, size: 2000, m: 0.1}, communities: 20}
