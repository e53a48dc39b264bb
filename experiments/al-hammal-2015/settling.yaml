untb: 1
title: Does power change with four times the burn-in?
description: >-
  Not in the paper. In model IF ever fitter species can take over, so some cells of Figures 1, 3 and 4 and of Table 4 have
  not settled when they are sampled. Here each of them is run again for four times as long. With 400 communities, 0.1 is
  about three standard errors of a difference in power.
seed: 2015
grid:
  case:                                    # S is the number of species in an even pool
    - {name: θ=100 J=1000 m=0.1 k=0.01, size: 1000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=1000 m=0.1 k=0.1, size: 1000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=1000 m=0.1 k=1, size: 1000, m: 0.1, k: 1, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=2000 m=0.1 k=0.01, size: 2000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=2000 m=0.1 k=0.1, size: 2000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=5000 m=0.1 k=0.01, size: 5000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=5000 m=0.1 k=0.1, size: 5000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=5000 m=0.1 k=1, size: 5000, m: 0.1, k: 1, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=20000 m=0.1 k=0.01, size: 20000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 100}}
    - {name: θ=100 J=20000 m=0.1 k=0.1, size: 20000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 100}}
    - {name: S=100 J=20000 m=0.1 k=1e-6, size: 20000, m: 0.1, k: 1e-6, pool: {type: even, species: 100}}
    - {name: S=100 J=20000 m=0.1 k=1e-5, size: 20000, m: 0.1, k: 1e-5, pool: {type: even, species: 100}}
    - {name: S=100 J=20000 m=0.1 k=0.01, size: 20000, m: 0.1, k: 0.01, pool: {type: even, species: 100}}
    - {name: θ=1000 J=2000 m=0.01 k=1e-4, size: 2000, m: 0.01, k: 1e-4, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.01 k=0.001, size: 2000, m: 0.01, k: 0.001, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.03 k=0.001, size: 2000, m: 0.03, k: 0.001, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.03 k=0.01, size: 2000, m: 0.03, k: 0.01, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.03 k=0.1, size: 2000, m: 0.03, k: 0.1, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.1 k=0.01, size: 2000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.1 k=0.1, size: 2000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 1000}}
    - {name: θ=1000 J=2000 m=0.1 k=1, size: 2000, m: 0.1, k: 1, pool: {type: logseries, theta: 1000}}
    - {name: θ=10 J=2000 m=0.1 k=0.01, size: 2000, m: 0.1, k: 0.01, pool: {type: logseries, theta: 10}}
    - {name: θ=10 J=2000 m=0.1 k=0.1, size: 2000, m: 0.1, k: 0.1, pool: {type: logseries, theta: 10}}
    - {name: S=672 J=27955 m=0.181 k=0.01, size: 27955, m: 0.181, k: 0.01, pool: {type: even, species: 672}}
    - {name: S=1006 J=32918 m=0.186 k=0.01, size: 32918, m: 0.186, k: 0.01, pool: {type: even, species: 1006}}
  times: [1, 4]
model: {type: if, size: $case.size, k: $case.k, m: $case.m, burn_in_times: $times}
metacommunity: $case.pool
replicates: 400
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
plots:
  - {table: power, kind: points, x: case, y: power, series: times, names: {times: burn-in multiple},
     x_label: the cells that have not settled, title: Power at the usual burn-in and at four times that}
expect:
  - {claim: Power rises by under 0.1, table: power, column: power, where: {times: 4},
     less_than: {where: {times: 1}}, within: 0.1, skip_in: [quick]}
  - {claim: Power falls by under 0.1, table: power, column: power, where: {times: 4},
     greater_than: {where: {times: 1}}, within: 0.1, skip_in: [quick]}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 2
    tests.neutrality.bootstrap: 50
