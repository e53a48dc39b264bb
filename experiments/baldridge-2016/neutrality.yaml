untb: 1
title: How often is neutrality rejected in 13,449 communities?
description: >-
  Both tests on every site of Baldridge et al. (2016), each at the 5% level with no adjustment for the number of sites.
  Birds are counted in flocks and trees in clumps, which the tests do not allow for.
seed: 2016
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
analyses: [summary]
tests:
  neutrality: {bootstrap: 400, stop_early: true, keep_replicates: false}
  dominance: {bootstrap: 400, stop_early: true, keep_replicates: false}
tables:
  sites: |
    select dataset, individuals, neutrality.rejected as by_neutrality,
           dominance.rejected and direction = 'too_even' as too_even,
           dominance.rejected and direction = 'too_dominated' as too_dominated
    from summary join neutrality using (dataset, sample) join dominance using (dataset, sample)
  by_dataset: |
    select dataset, count(*) as sites, median(individuals) as median_individuals, avg(by_neutrality) as by_neutrality,
           avg(too_even) as too_even, avg(too_dominated) as too_dominated
    from sites group by dataset
  by_size: |
    select dataset, power(2, floor(log2(individuals) + 1e-9)) as individuals_from, count(*) as sites,
           avg(by_neutrality) as by_neutrality, avg(too_even) as too_even, avg(too_dominated) as too_dominated
    from sites group by 1, 2 having count(*) >= 20
plots:
  - {table: by_size, x: individuals_from, y: [by_neutrality, too_even, too_dominated], facet: dataset, x_scale: log,
     x_label: individuals (least of a doubling class), y_label: share of sites rejected,
     title: Rejections by the size of the sample, caption: Classes of under 20 sites are left out.}
profiles:
  quick:
    caveat: a quick run, on the mammals alone
    expect: []
    grid.dataset:
      - {name: MCDB, file: mcdb_obs_pred.csv, sha256: da94be7ff885601ff7b1271e8b8bce16453698fe4e88ec0e9d7fd2e68256894c}
