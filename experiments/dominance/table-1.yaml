untb: 1
title: "Table 1 with both tests: PC with a logseries pool, fitted to three forests"
description: The same communities as in al-hammal-2015/table-1-printed.
seed: 2015
grid:
  case:
    - {name: BCI c=0.1, size: 21058, c: 0.1, theta: 40.04, m: 0.2398}
    - {name: BCI c=1, size: 21058, c: 1, theta: 38.44, m: 0.3256}
    - {name: BCI c=10, size: 21058, c: 10, theta: 36.15, m: 0.6}
    - {name: Pasoh c=0.1, size: 27955, c: 0.1, theta: 183.2, m: 0.04686}
    - {name: Pasoh c=1, size: 27955, c: 1, theta: 168.1, m: 0.0671}
    - {name: Pasoh c=10, size: 27955, c: 10, theta: 138.5, m: 0.1708}
    - {name: Lambir c=0.1, size: 32918, c: 0.1, theta: 219.4, m: 0.2641}
    - {name: Lambir c=1, size: 32918, c: 1, theta: 217.3, m: 0.2515}
    - {name: Lambir c=10, size: 32918, c: 10, theta: 205.0, m: 0.4031}
model: {type: pc, size: $case.size, c: $case.c, m: $case.m}
metacommunity: {type: logseries, theta: $case.theta}
replicates: 200
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: case, y: power, series: test, x_label: forest and strength,
     marks: [{y: 0.8, label: 80% power}], title: "Table 1: PC with a logseries pool",
     part_of: "Tables 1 to 4: both tests, against rivals that look like the forests", row: 1}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 2
    tests.neutrality.bootstrap: 50
    tests.dominance.bootstrap: 40
