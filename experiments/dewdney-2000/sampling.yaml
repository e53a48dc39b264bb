untb: 1
title: Does L(ε/r, rδ) recover a community from its sample?
description: >-
  Dewdney (2000), sampling theory. Communities of 200 species from L(6, 0.0002) are sampled at several intensities,
  fitted the paper's way, and transformed back.
seed: 2000
grid:
  intensity: [0.01, 0.05, 0.2]
analyses:
  sampling_check: {epsilon: 6, outer_limit: 5000, richness: 200, intensity: $intensity, draws: 400}
expect:
  - {claim: The outer limit is recovered at the paper's r = 0.05, source: Sampling theory, table: sampling_check,
     where: {intensity: 0.05}, column: outer_limit_ratio, aggregate: median, near: 1, within: 0.2}
  - {claim: The inner limit is recovered at r = 0.05, source: Sampling theory, table: sampling_check,
     where: {intensity: 0.05}, column: epsilon_ratio, aggregate: median, near: 1, within: 0.2,
     known_difference: "Here rε is 0.3 individuals, and a sample says little about species that rare: they are veiled,
       and the fitted inner limit follows the sampling instead. At r = 0.2, where rε is above 1, it is recovered."}
  - {claim: The inner limit is recovered at r = 0.2, source: Sampling theory, table: sampling_check,
     where: {intensity: 0.2}, column: epsilon_ratio, aggregate: median, near: 1, within: 0.2}
  - {claim: The number of species is recovered at r = 0.05, source: Sampling theory, table: sampling_check,
     where: {intensity: 0.05}, column: richness_ratio, aggregate: median, near: 1, within: 0.2}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    analyses.sampling_check.draws: 100
