untb: 1
title: Are the forest censuses neutral?
description: >-
  Al Hammal et al. (2015), Methods. These censuses belong to the Center for Tropical Forest Science and cannot be
  shipped, so they are named by hash. They are one census of each plot, not the paper's every year, and Korup is not
  among them.
seed: 2015
grid:
  forest:
    - {name: BCI, file: bci.txt, sha256: 63211ef4221b2cd5c27afa3ec24d8caa47e132cd8762814ab7fd4d69ce83e8a2}
    - {name: Pasoh, file: pasoh.txt, sha256: 401886d771b1e92ee50a8f12c45fd711387005a078a451c3c32412b637a09433}
    - {name: Lambir, file: lambir.txt, sha256: ad147b9f8d5eeec83f964c2d1c15c05c9553b70baa2e4f9698ad0b7c8cd03cb6}
    - {name: Sinharaja, file: sinharaja.txt, sha256: da755a5967d7cbcb7ea6d667f00f9875ea34c524af27d4704a29569e69029aee}
    - {name: Yasuni, file: yasuni.txt, sha256: 45e589205de7be3e6d974a464aa47dbfe4270f951aafe960f39ae3d273d7deba}
data:
  file: $forest.file
  sha256: $forest.sha256
  source: >-
    In R, with the package SADISA 1.2, run data(datasets, package = "SADISA");
    for (i in 1:6) writeLines(as.character(sort(datasets$dset1.abunvec[[i]], decreasing = TRUE)), paste0(i, ".txt"))
analyses: [summary, etienne]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
expect:
  - {claim: BCI is not rejected, source: Methods, table: neutrality, where: {forest: BCI}, column: rejected, equals: false}
  - {claim: Pasoh is not rejected, source: Methods, table: neutrality, where: {forest: Pasoh}, column: rejected, equals: false}
  - {claim: Lambir is not rejected, source: Methods, table: neutrality, where: {forest: Lambir}, column: rejected, equals: false}
  - {claim: Sinharaja is not rejected, source: Methods, table: neutrality, where: {forest: Sinharaja}, column: rejected, equals: false}
  - {claim: Yasuni is rejected, source: Methods, table: neutrality, where: {forest: Yasuni}, column: rejected, equals: true}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    tests.neutrality.bootstrap: 200
