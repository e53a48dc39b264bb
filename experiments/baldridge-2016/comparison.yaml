untb: 1
title: Which of four distributions fits 13,449 communities best?
description: >-
  Baldridge, Harris, Xiao and White (2016, PeerJ 4: e2823). The birds of the Breeding Bird Survey (BBS), the trees of
  the Forest Inventory and Analysis (FIA) and of Gentry's transects, and the Mammal Community Database (MCDB). The paper's
  figures cover 16,209 communities, of which these are the public ones, so its shares need not be ours.
grid:
  dataset:
    - {name: BBS, file: bbs_obs_pred.csv, sha256: 2da55c03a81fe5c90451acef290cbe8f4151b62849554b13c5a19c41d4160bca}
    - {name: FIA, file: fia_obs_pred.csv, sha256: 66f995916a25001604d5dba442b5ea872344f4fae036ad28d32c6c85c88fde58}
    - {name: Gentry, file: gentry_obs_pred.csv, sha256: a32e0bf28185deaa1fea1aebca6f010c2fb9db9185d2d136b83c8099e2e8c8dc}
    - {name: MCDB, file: mcdb_obs_pred.csv, sha256: da94be7ff885601ff7b1271e8b8bce16453698fe4e88ec0e9d7fd2e68256894c}
data:
  file: $dataset.file
  sha256: $dataset.sha256
  source: The folder sad-data of github.com/weecology/sad-comparison at e3532333, which offers it for replication.
  site: 1
  count: 2
analyses:
  distributions: {candidates: [log_series, poisson_lognormal, negative_binomial, zipf]}
tables:
  all_sites: |
    select distribution, count(*) as sites, avg(verdict = 'best') as won, avg(verdict = 'tied') as tied,
           avg(verdict != 'worse') as within_2, avg(weight) as mean_weight, avg(status = 'edge') as at_edge
    from distributions group by distribution order by won desc
  by_richness: |
    select cast(10 * power(2, floor(log2(richness / 10) + 1e-9)) as integer) as species_from, distribution,
           count(*) as sites, avg(verdict = 'best') as won
    from distributions where richness >= 10 group by 1, 2
plots:
  - {table: by_richness, x: species_from, y: won, series: distribution, x_scale: log, y_label: share of sites won,
     x_label: species (least of a doubling class), title: The winner depends on the number of species}
expect:
  - {claim: The log-series is best in 69.2% of communities, source: Results, table: all_sites,
     where: {distribution: log_series}, column: won, near: 0.692, within: 0.03}
  - {claim: The negative binomial is best in about 12%, source: Results, table: all_sites,
     where: {distribution: negative_binomial}, column: won, near: 0.12, within: 0.03}
  - {claim: The Poisson-lognormal is best in about 12%, source: Results, table: all_sites,
     where: {distribution: poisson_lognormal}, column: won, near: 0.12, within: 0.03,
     known_difference: "Another 2.7% of our sites are ties with the negative binomial at the Poisson, which count for
       neither. And our sites are not all of the paper's."}
  - {claim: The Zipf distribution is best in 6.0%, source: Results, table: all_sites, where: {distribution: zipf},
     column: won, near: 0.06, within: 0.03}
profiles:
  quick:
    caveat: a quick run, on the mammals alone
    expect: []
    grid.dataset:
      - {name: MCDB, file: mcdb_obs_pred.csv, sha256: da94be7ff885601ff7b1271e8b8bce16453698fe4e88ec0e9d7fd2e68256894c}
