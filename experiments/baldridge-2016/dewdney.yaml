untb: 1
title: Does the logistic-J beat the log-series on 2,558 communities?
description: >-
  The metastudy of Dewdney (2000), on the sites of Baldridge et al. (2016) that have his 30 species or more. No FIA plot
  has so many. Nine in ten are bird routes, whereas his 50 surveys ranged over four kingdoms.
grid:
  dataset:
    - {name: BBS, file: bbs_obs_pred.csv, sha256: 2da55c03a81fe5c90451acef290cbe8f4151b62849554b13c5a19c41d4160bca}
    - {name: Gentry, file: gentry_obs_pred.csv, sha256: a32e0bf28185deaa1fea1aebca6f010c2fb9db9185d2d136b83c8099e2e8c8dc}
    - {name: MCDB, file: mcdb_obs_pred.csv, sha256: da94be7ff885601ff7b1271e8b8bce16453698fe4e88ec0e9d7fd2e68256894c}
data:
  file: $dataset.file
  sha256: $dataset.sha256
  source: The folder sad-data of github.com/weecology/sad-comparison at e3532333, which offers it for replication.
  site: 1
  count: 2
analyses:
  goodness_of_fit:
  metastudy:
  distributions: {candidates: [log_series, logistic_j], min_species: 30}
tables:
  by_chi_square: |
    select count(*) as surveys, avg(logistic_j_score) as logistic_j_mean, avg(log_series_score) as log_series_mean,
           avg(log_series_score - logistic_j_score) as difference,
           1.96 * sd(log_series_score - logistic_j_score) / sqrt(count(*)) as margin_95,
           avg(logistic_j_score < log_series_score) as logistic_j_better
    from goodness_of_fit where status = 'ok'
  by_aicc: |
    select distribution, count(*) as surveys, avg(verdict = 'best') as won, avg(verdict = 'worse') as clearly_lost
    from distributions where verdict is not null group by distribution
  outer_limit: |
    select count(*) as surveys, avg(max_percent) as mean_percent, median(max_percent) as median_percent,
           quantile(max_percent, 0.05) as percent_5, quantile(max_percent, 0.95) as percent_95
    from goodness_of_fit where max_percent is not null
expect:
  - {claim: The logistic-J scores better than the log-series, source: Metastudy, table: by_chi_square,
     column: difference, greater_than: {column: margin_95}}
  - {claim: The logistic-J's mean score is near 10.7, source: Metastudy, table: by_chi_square, column: logistic_j_mean,
     near: 10.653, within: 1.9}
  - {claim: The logistic-J wins most surveys by AICc too, source: Not tested in the paper but implied, table: by_aicc,
     where: {distribution: logistic_j}, column: won, between: [0.5, 1]}
  - {claim: The greatest abundance is on average 99.1% of the outer limit, source: Figure 8, table: outer_limit,
     column: mean_percent, near: 99.1, within: 10}
profiles:
  quick:
    caveat: a quick run, on the mammals alone
    expect: []
    grid.dataset:
      - {name: MCDB, file: mcdb_obs_pred.csv, sha256: da94be7ff885601ff7b1271e8b8bce16453698fe4e88ec0e9d7fd2e68256894c}
