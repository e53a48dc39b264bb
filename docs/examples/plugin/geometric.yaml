untb: 1
title: Can a test tell a geometric series from a neutral community?
model: {type: geometric, size: 2000, share: 0.3}
replicates: 50
analyses: [berger_parker]
tests:
  neutrality: {bootstrap: 200}
  singletons: {bootstrap: 200}
expect:
  - {table: berger_parker, column: top_share, aggregate: mean, near: 0.3, sigmas: 4.5}
