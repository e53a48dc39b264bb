untb: 1
title: "The metastudy and Figure 8, on the 50 plots of Barro Colorado Island"
description: >-
  Dewdney (2000). The paper's 50 surveys are not available, so its method is run on 50 one-hectare plots of one
  forest. They are neighbours and share species, so they are not independent and the intervals are too narrow.
data: {file: ../data/bci.csv}
analyses: [logistic_j, log_series, goodness_of_fit, metastudy]
expect:
  - {claim: Every plot meets the rule of 30 species, source: Metastudy, table: metastudy, column: surveys, equals: 50}
  - {claim: The logistic-J scores better than the log-series, source: Metastudy, table: metastudy, where: {rival: log_series},
     column: difference, greater_than: {column: margin_95},
     known_difference: &plots "These are other surveys than the paper's, and on them the logistic-J fits worst of the
       three: the commonest tree of a plot usually lies beyond its outer limit. Our tests also have one degree of
       freedom fewer than the paper's, which does not count the fixed total."}
  - {claim: The logistic-J scores better than the lognormal, source: Not tested in the paper but implied,
     table: metastudy, where: {rival: poisson_lognormal},
     column: difference, greater_than: {column: margin_95}, known_difference: *plots}
  - {claim: The logistic-J's mean score is near 10, source: Metastudy, table: metastudy, where: {rival: log_series},
     column: logistic_j_mean, near: 10.653, within: 1.9, known_difference: *plots}
  - {claim: About half of its scores are below the median, source: Metastudy, table: metastudy, where: {rival: log_series},
     column: logistic_j_below_median, between: [18, 32], known_difference: *plots}
  - {claim: The greatest abundance is about the outer limit, source: Figure 8, table: goodness_of_fit, column: max_percent,
     aggregate: mean, near: 99.1, sigmas: 3, known_difference: *plots}
profiles:
  quick: {}
