untb: 1
title: "Figure 4: exact expected abundances among 20 individuals"
description: Hankin (2007), section 2.3. The figure's caption has θ = 3 with a range of 2 to 4, and its text θ = 2.
grid:
  theta: [2, 3, 4]
analyses:
  expected_ranks: {size: 20, theta: $theta}
expect:
  - {claim: Rank 20 has about 1e-11 at the caption's θ = 3, source: Section 2.3, table: expected_ranks,
     where: {theta: 3, rank: 20}, column: expected, between: [3e-12, 3e-11]}
  - {claim: Rank 20 has about 1e-11 at the text's θ = 2, source: Section 2.3, table: expected_ranks,
     where: {theta: 2, rank: 20}, column: expected, between: [3e-12, 3e-11],
     known_difference: "The number belongs to the caption's θ = 3. The chance of 20 singletons at θ = 2 is 2^20/21!."}
  - {claim: Ranks past 10 are very rare at θ = 2, source: Section 2.3, table: expected_ranks,
     where: {theta: 2, rank: 11}, column: expected, between: [0, 0.01]}
profiles:
  quick: {}
