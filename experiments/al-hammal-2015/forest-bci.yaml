untb: 1
title: Is the Barro Colorado Island forest neutral?
description: Al Hammal et al. (2015), Methods, on the one forest census that can be shipped.
seed: 2015
data: {file: ../data/bci.csv, pool: true}
analyses: [summary]
tests:
  neutrality: {bootstrap: 1000, alpha: 0.05}
expect:
  - {claim: BCI is not rejected, source: Methods, table: neutrality, column: rejected, equals: false}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    tests.neutrality.bootstrap: 200
