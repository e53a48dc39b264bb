untb: 1
title: "Figure 4: does the MSL system settle to the logistic-J?"
description: >-
  Dewdney (2000). 200 species start with 20 individuals each, with extinction off. The system's equilibrium is known
  exactly, π(n) ∝ ∏ 1/n, so the paper's claim can be tested to more digits than it had.
seed: 2000
model: {type: msl, species: 200, abundance: 20, cycles: 500000, average: true}
replicates: 20
plots:
  - {table: summary, kind: none}
expect:
  - {claim: The exact equilibrium at abundance 1, source: Closed form, table: msl_average, where: {individuals: 1},
     column: mean_species, aggregate: mean, near: 43.66, sigmas: 4, relative: 0.001}
  - {claim: The exact equilibrium at abundance 2, source: Closed form, table: msl_average, where: {individuals: 2},
     column: mean_species, aggregate: mean, near: 21.60, sigmas: 4, relative: 0.001}
  - {claim: The exact equilibrium at abundance 5, source: Closed form, table: msl_average, where: {individuals: 5},
     column: mean_species, aggregate: mean, near: 8.367, sigmas: 4, relative: 0.001}
  - {claim: The exact equilibrium at abundance 20, source: Closed form, table: msl_average, where: {individuals: 20},
     column: mean_species, aggregate: mean, near: 1.782, sigmas: 4, relative: 0.001}
  - {claim: The exact equilibrium at abundance 100, source: Closed form, table: msl_average, where: {individuals: 100},
     column: mean_species, aggregate: mean, near: 0.1495, sigmas: 4, relative: 0.001}
  - claim: The system follows the logistic-J at abundance 1
    source: Figure 4
    table: msl_average
    where: {individuals: 1}
    column: mean_species
    aggregate: mean
    near: 41.0
    sigmas: 4
    within: 0.005
    known_difference: >-
      The equilibrium is close to the logistic-J but is not it. It has more rare species, and its tail falls
      exponentially, as the log-series' does, rather than ending at an outer limit.
  - claim: The system follows the logistic-J at abundance 100
    source: Figure 4
    table: msl_average
    where: {individuals: 100}
    column: mean_species
    aggregate: mean
    near: 0.20
    sigmas: 4
    within: 0.005
    known_difference: >-
      The equilibrium is close to the logistic-J but is not it. It has more rare species, and its tail falls
      exponentially, as the log-series' does, rather than ending at an outer limit.
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    model.cycles: 50000
