untb: 1
title: Which trees of Barro Colorado Island are in more or fewer plots than chance allows?
description: Sloan's model on the 50 plots. The expected values come from a separate program's conventional fit.
data: {file: ../data/bci.csv}
analyses:
  sloan: {bootstrap: 1000, neutral_tables: 1000}
expect:
  - {claim: The conventional m, table: sloan, column: m_hat, near: 1.11099, relative: 1e-5}
  - {claim: The conventional R², table: sloan, column: r_squared, near: 0.833847, within: 1e-6}
profiles:
  quick:
    caveat: a quick run, not at full scale
    analyses.sloan: {bootstrap: 50}
