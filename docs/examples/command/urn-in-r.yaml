untb: 1
title: Can the neutrality test reveal a handicap of rare species?
grid:
  handicap: [0, 0.9]
model:
  type: command
  run: Rscript
  script: urn.R
  size: 1000
  m: 0.05
  parameters: {handicap: $handicap}
metacommunity: {type: logseries, theta: 30}
replicates: 40
analyses: [summary]
tests:
  neutrality: {bootstrap: 200}
