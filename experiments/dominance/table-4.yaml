untb: 1
title: "Table 4 with both tests: IF with an even pool, fitted to three forests"
description: The same communities as in al-hammal-2015/table-4-printed.
seed: 2015
grid:
  case:
    - {name: BCI k=0.0001, size: 21058, k: 0.0001, species: 232, m: 0.0166}
    - {name: BCI k=0.01, size: 21058, k: 0.01, species: 232, m: 0.134}
    - {name: BCI k=1, size: 21058, k: 1, species: 232, m: 0.517}
    - {name: Pasoh k=0.0001, size: 27955, k: 0.0001, species: 675, m: 0.0232}
    - {name: Pasoh k=0.01, size: 27955, k: 0.01, species: 672, m: 0.181}
    - {name: Pasoh k=1, size: 27955, k: 1, species: 672, m: 0.648}
    - {name: Lambir k=0.0001, size: 32918, k: 0.0001, species: 1018, m: 0.0236}
    - {name: Lambir k=0.01, size: 32918, k: 0.01, species: 1006, m: 0.186}
    - {name: Lambir k=1, size: 32918, k: 1, species: 1006, m: 0.65}
model: {type: if, size: $case.size, k: $case.k, m: $case.m}
metacommunity: {type: even, species: $case.species}
replicates: 200
tests:
  neutrality: {bootstrap: 1000}
  dominance: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: case, y: power, series: test, x_label: forest and strength,
     marks: [{y: 0.8, label: 80% power}], title: "Table 4: IF with an even pool",
     part_of: "Tables 1 to 4: both tests, against rivals that look like the forests", row: 4}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 2
    tests.neutrality.bootstrap: 50
    tests.dominance.bootstrap: 40
