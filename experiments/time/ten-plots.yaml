untb: 1
title: What would ten plots reveal of the rivals that one census of BCI hides?
description: >-
  The rivals are those of Tables 1 and 3 of Al Hammal et al. (2015), at the printed values for Barro Colorado Island.
  Each replicate is ten plots of 21,058 trees that one pool feeds. It counts as rejected by neutrality or dominance if
  any plot is, once their number is allowed for.
seed: 2015
grid:
  rival:
    - {name: neutral, model: {type: neutral, size: 21058, m: 0.1, sites: 10}, pool: {type: logseries, theta: 48}}
    - {name: pc c=0.1, model: {type: pc, size: 21058, c: 0.1, m: 0.2398, sites: 10},
       pool: {type: logseries, theta: 40.04}}
    - {name: pc c=1, model: {type: pc, size: 21058, c: 1, m: 0.3256, sites: 10}, pool: {type: logseries, theta: 38.44}}
    - {name: pc c=10, model: {type: pc, size: 21058, c: 10, m: 0.6, sites: 10}, pool: {type: logseries, theta: 36.15}}
    - {name: if high m, model: {type: if, size: 21058, k: 0.0001, m: 0.1888, sites: 10},
       pool: {type: logseries, theta: 40.7}}
    - {name: if low m, model: {type: if, size: 21058, k: 0.0001, m: 0.02441, sites: 10},
       pool: {type: logseries, theta: 57.5}}
model: $rival.model
metacommunity: $rival.pool
replicates: 100
tests:
  neutrality: {bootstrap: 400}
  dominance: {bootstrap: 400}
  multi_sample: {bootstrap: 99}
plots:
  - {table: power, kind: points, x: rival, y: power, series: test, title: The power of ten plots,
     marks: [{y: 0.05, label: the 5% level}, {y: 0.8, label: 80% power}]}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 1
    tests.multi_sample.bootstrap: 4
