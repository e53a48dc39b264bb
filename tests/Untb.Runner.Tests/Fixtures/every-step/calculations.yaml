untb: 1
analyses:
  site_simulation: {theta: 5, immigrants: 10, sites: 4, size: 50, strength: 1, selected: 0.5, draws: 2, bootstrap: 39}
  ewens_from_totals: {individuals: 100, richness: 10}
  expected_ranks: {size: 10, theta: 2}
  expected_spectrum: {size: 30, theta: 5, m: 0.1}
  local_abundance: {size: 10, share: 0.2, m: 0.1}
  curve: {epsilon: 1, outer_limit: 100, intensity: 0.1}
  sampling_check: {epsilon: 6, outer_limit: 500, richness: 50, intensity: 0.1, draws: 3}
  printed_scores: {surveys: [{logistic_j: [3, 4, 9], rival: [5, 5, 10]}, {logistic_j: [8, 6, 12], rival: [7, 7, 10]}]}
