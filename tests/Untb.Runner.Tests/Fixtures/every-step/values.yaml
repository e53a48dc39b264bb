untb: 1
data: ../censuses/long.csv
tests:
  neutrality: {theta: 3, m: 0.5, bootstrap: 50}
  dominance: {theta: 3, m: 0.5, bootstrap: 50}
