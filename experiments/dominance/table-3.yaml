untb: 1
title: "Table 3 with both tests: IF with a logseries pool, fitted to three forests"
description: The same communities as in al-hammal-2015/table-3-printed.
seed: 2015
grid:
  case:
    - {name: BCI k=0.0001 high m, size: 21058, k: 0.0001, theta: 40.7, m: 0.1888}
    - {name: BCI k=0.0001 low m, size: 21058, k: 0.0001, theta: 57.5, m: 0.02441}
    - {name: Lambir k=0.0001 high m, size: 32918, k: 0.0001, theta: 221.0, m: 0.2394}
    - {name: Lambir k=0.0001 low m, size: 32918, k: 0.0001, theta: 361.5, m: 0.02922}
model: {type: if, size: $case.size, k: $case.k, m: $case.m}
metacommunity: {type: logseries, theta: $case.theta}
replicates: 200
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: case, y: power, series: test, x_label: forest and strength,
     marks: [{y: 0.8, label: 80% power}], title: "Table 3: IF with a logseries pool",
     part_of: "Tables 1 to 4: both tests, against rivals that look like the forests", row: 3}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 2
    tests.neutrality.bootstrap: 50
    tests.dominance.bootstrap: 40
