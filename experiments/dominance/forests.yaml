untb: 1
title: What do both tests say of the forests?
description: >-
  The censuses of al-hammal-2015/forests, and the stems of Barro Colorado Island from 1 cm. They belong to the Center
  for Tropical Forest Science and cannot be shipped, so they are named by hash.
seed: 2015
grid:
  forest:
    - {name: BCI, file: bci.txt, sha256: 63211ef4221b2cd5c27afa3ec24d8caa47e132cd8762814ab7fd4d69ce83e8a2}
    - {name: Pasoh, file: pasoh.txt, sha256: 401886d771b1e92ee50a8f12c45fd711387005a078a451c3c32412b637a09433}
    - {name: Lambir, file: lambir.txt, sha256: ad147b9f8d5eeec83f964c2d1c15c05c9553b70baa2e4f9698ad0b7c8cd03cb6}
    - {name: Sinharaja, file: sinharaja.txt, sha256: da755a5967d7cbcb7ea6d667f00f9875ea34c524af27d4704a29569e69029aee}
    - {name: Yasuni, file: yasuni.txt, sha256: 45e589205de7be3e6d974a464aa47dbfe4270f951aafe960f39ae3d273d7deba}
    - {name: BCI from 1 cm, file: bci-1cm-1995.txt,
       sha256: a5bf14065fc03e6a237ade5dfe94eaeaa34d0a78c81782169afc6336e601ed44}
data:
  file: $forest.file
  sha256: $forest.sha256
  source: >-
    In R, with the package SADISA 1.2, run data(datasets, package = "SADISA");
    for (i in 1:6) writeLines(as.character(sort(datasets$dset1.abunvec[[i]], decreasing = TRUE)), paste0(i, ".txt"));
    writeLines(as.character(sort(datasets$dset4a.abunvec[[4]], decreasing = TRUE)), "7.txt")
tests:
  neutrality: {bootstrap: 10000}
  dominance: {bootstrap: 10000}
plots:
  - {table: neutrality, kind: points, x: forest, y: p_value, y_scale: log, y_label: p-value, label: neutrality,
     layers: [{table: dominance, kind: points, x: forest, y: p_value, label: dominance}],
     marks: [{y: 0.05, label: the 5% level}], title: The p-values of both tests}
profiles:
  quick:
    caveat: a quick run, not at full scale
    tests.neutrality.bootstrap: 200
    tests.dominance.bootstrap: 200
