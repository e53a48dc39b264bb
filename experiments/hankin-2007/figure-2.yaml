untb: 1
title: "Figure 2: the support curve of the Saunders data"
description: Hankin (2007), section 2.2. The numbers of individuals and species are all that θ depends on.
seed: 2007
analyses:
  ewens_from_totals: {individuals: 8419, richness: 176, support: 2, bootstrap: 1000}
expect:
  - {claim: Ewens' θ, source: Section 2.2, table: ewens, column: theta_hat, near: 31.35894, within: 5e-6}
  - {claim: The support interval starts at 26, source: Section 2.2, table: ewens, column: theta_low, near: 26, within: 0.5}
  - {claim: The support interval ends at 37, source: Section 2.2, table: ewens, column: theta_high, near: 37, within: 0.5}
profiles:
  quick:
    caveat: a quick run, not at the paper's scale
    analyses.ewens_from_totals.bootstrap: 100
