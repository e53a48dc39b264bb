untb: 1
title: Can the neutrality test tell a geometric series?
model: {type: geometric, size: 2000, share: 0.3}
replicates: 50
analyses: [dominance]
tests:
  neutrality: {bootstrap: 200}
expect:
  - {table: dominance, column: top_share, aggregate: mean, near: 0.3, sigmas: 4.5}
