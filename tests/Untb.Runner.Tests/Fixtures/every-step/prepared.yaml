untb: 1
data: ../censuses/long.csv
prepare:
  - subsample: {share: 0.8, clump: 1, draws: 2}
  - pool
  - subsample: {size: 30, replace: true}
analyses: [abundances]
tests: {dominance: {bootstrap: 50}}
