untb: 1
title: What does Dewdney's metastudy say when the logistic-J is false?
description: >-
  Samples of a neutral metacommunity, whose abundances are close to a log-series, with the size and richness of a typical
  bird route. Any lead of the logistic-J here comes from the method.
seed: 2000
model: {type: neutral, size: 600, m: 1}
metacommunity: {type: logseries, theta: 12}
replicates: 1000
analyses:
  goodness_of_fit:
  metastudy:
  distributions: {candidates: [log_series, logistic_j], min_species: 30}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 10
