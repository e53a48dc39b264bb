untb: 1
data: ../censuses/long.csv
analyses:
  summary:
  abundances:
  spectrum:
  preston:
  subsample: {size: 10, draws: 3}
  rank_abundance: {fit: ewens, curves: 2, replicates: 20}
  ewens: {bootstrap: 20}
  etienne: {surface: false}
  likelihood: {theta: [1, 5], m: 0.2}
  posterior: {cells: 20}
  gst: {bootstrap: 20}
  multi_sample: {immigration: each, bootstrap: 40}
  sloan: {bootstrap: 10, neutral_tables: 20, rarefy: 18}
  expected_octaves:
  log_series:
  logistic_j: {intensity: 0.1}
  distributions:
  distribution_wins:
  diversity:
  poisson_lognormal:
  goodness_of_fit: {min_species: 1}
tests:
  neutrality: {bootstrap: 30}
  dominance: {bootstrap: 50}
