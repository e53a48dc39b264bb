untb: 1
title: "Table 2 with both tests: PC with an even pool, fitted to three forests"
description: The same communities as in al-hammal-2015/table-2-printed.
seed: 2015
grid:
  case:
    - {name: BCI c=0.01731, size: 21058, c: 0.01731, species: inf, m: 0.0008181}
    - {name: Pasoh c=0.1, size: 27955, c: 0.1, species: 1154, m: 0.00353}
    - {name: Pasoh c=0.7523, size: 27955, c: 0.7523, species: inf, m: 0.001876}
    - {name: Lambir c=0.1, size: 32918, c: 0.1, species: 4506, m: 0.003329}
    - {name: Lambir c=0.2858, size: 32918, c: 0.2858, species: inf, m: 0.002771}
model: {type: pc, size: $case.size, c: $case.c, m: $case.m}
metacommunity: {type: even, species: $case.species}
replicates: 200
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: case, y: power, series: test, x_label: forest and strength,
     marks: [{y: 0.8, label: 80% power}], title: "Table 2: PC with an even pool",
     part_of: "Tables 1 to 4: both tests, against rivals that look like the forests", row: 2}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 2
    tests.neutrality.bootstrap: 50
    tests.dominance.bootstrap: 40
