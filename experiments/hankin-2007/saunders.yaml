untb: 1
title: "The Saunders kelp holdfasts: summary, octaves, θ and Figure 1"
description: Hankin (2007), sections 2.1 and 2.2, on the animals that J. Saunders counted in kelp holdfasts.
seed: 2007
data:
  file: saunders.csv
  sha256: c393a373a553d1b2c0e52d4d60d18a0226ff0c0c4e41815d70cbb6140b5635d7
  source: >-
    In R, with the package untb 1.7-7, run data(saunders, package = "untb");
    write.csv(data.frame(species = names(saunders.tot), count = as.vector(saunders.tot)), "saunders.csv", row.names = FALSE)
analyses:
  summary:
  preston: {classes: 9}
  log_series:
  expected_octaves:
  posterior:
  etienne:
  ewens: {bootstrap: 1000}
  rank_abundance: {curves: 10}
expect:
  - {claim: Individuals, source: Section 2.1, table: summary, column: individuals, equals: 8419}
  - {claim: Species, source: Section 2.1, table: summary, column: richness, equals: 176}
  - {claim: Singletons, source: Section 2.1, table: summary, column: singletons, equals: 42}
  - {claim: Most abundant species, source: Section 2.1, table: summary, column: top_species, equals: Ventojassa}
  - {claim: Its individuals, source: Section 2.1, table: summary, column: top_abundance, equals: 1046}
  - {claim: Ewens' θ, source: Section 2.2, table: ewens, column: theta_hat, near: 31.35894, within: 5e-6}
  - {claim: The top of the ranked curve, source: Figure 1, table: rank_abundance, where: {rank: 1}, column: abundance, equals: 1046}
  - {claim: Species in octave 1, source: Section 2.1, table: preston, where: {octave: 1}, column: species_count, equals: 42}
  - {claim: Species in octave 2, source: Section 2.1, table: preston, where: {octave: 2}, column: species_count, equals: 14}
  - {claim: Species in octave 3, source: Section 2.1, table: preston, where: {octave: 3}, column: species_count, equals: 21}
  - {claim: Species in octave 4, source: Section 2.1, table: preston, where: {octave: 4}, column: species_count, equals: 22}
  - {claim: Species in octave 5, source: Section 2.1, table: preston, where: {octave: 5}, column: species_count, equals: 13}
  - {claim: Species in octave 6, source: Section 2.1, table: preston, where: {octave: 6}, column: species_count, equals: 20}
  - {claim: Species in octave 7, source: Section 2.1, table: preston, where: {octave: 7}, column: species_count, equals: 15}
  - {claim: Species in octave 8, source: Section 2.1, table: preston, where: {octave: 8}, column: species_count, equals: 11}
  - {claim: Species in octave 9, source: Section 2.1, table: preston, where: {octave: 9}, column: species_count, equals: 18}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    analyses.ewens.bootstrap: 100
    analyses.posterior.cells: 40
