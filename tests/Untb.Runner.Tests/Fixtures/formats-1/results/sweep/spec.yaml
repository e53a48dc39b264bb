untb: 1
title: A small run in the first formats
seed: 1
grid:
  m: [0.1, 0.5]
model:
  type: neutral
  size: 50
  m: $m
metacommunity:
  type: data
  file: ../../pool.csv
  layout: auto
  pool: false
replicates: 4
analyses:
  summary: {}
tests:
  neutrality:
    bootstrap: 20
    alpha: 0.05
    keep_replicates: false
    stop_early: true
