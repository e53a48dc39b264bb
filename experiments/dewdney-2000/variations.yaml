untb: 1
title: Does the J-curve survive other food webs, and patches?
description: Dewdney (2000), the three variations. The paper gives no rules for them, so those of docs/models.md are ours.
seed: 2000
grid:
  variation:
    - {name: basic, web: random, patches: 1}
    - {name: cyclic, web: cyclic, patches: 1}
    - {name: compartments, web: compartments, patches: 1}
    - {name: patches, web: random, patches: 4}
model: {type: msl, species: 200, abundance: 20, web: $variation.web, patches: $variation.patches, migration: 0.01,
        cycles: 100000, average: true}
replicates: 10
plots:
  - {table: summary, kind: none}
expect:
  - {claim: The cyclic variation peaks at the lowest abundance, source: Theory section, table: msl_average,
     where: {variation: cyclic, individuals: 1}, column: mean_species, aggregate: mean, greater_than: {where: {individuals: 2}}}
  - {claim: The cyclic variation has the basic system's 43.66 singletons, source: Theory section, table: msl_average,
     where: {variation: cyclic, individuals: 1}, column: mean_species, aggregate: mean, near: 43.66, relative: 0.1}
  - {claim: The compartments variation peaks at the lowest abundance, source: Theory section, table: msl_average,
     where: {variation: compartments, individuals: 1}, column: mean_species, aggregate: mean, greater_than: {where: {individuals: 2}}}
  - {claim: The compartments variation has the basic system's 43.66 singletons, source: Theory section, table: msl_average,
     where: {variation: compartments, individuals: 1}, column: mean_species, aggregate: mean, near: 43.66, relative: 0.1}
  - {claim: The patches variation peaks at the lowest abundance, source: Theory section, table: msl_average,
     where: {variation: patches, individuals: 1}, column: mean_species, aggregate: mean, greater_than: {where: {individuals: 2}}}
  - {claim: The patches variation has the basic system's 43.66 singletons, source: Theory section, table: msl_average,
     where: {variation: patches, individuals: 1}, column: mean_species, aggregate: mean, near: 43.66, relative: 0.1}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    replicates: 2
    model.cycles: 20000
