untb: 1
title: Are the 50 plots of Barro Colorado Island samples from one neutral metacommunity?
description: >-
  The plots are neighbours in one forest, so the pool that they share is that forest rather than the region. The
  expected values come from multiplying out the likelihood's polynomials.
data: {file: ../data/bci.csv}
analyses:
  multi_sample: {immigration: each, bootstrap: 1000}
expect:
  - {claim: θ with an I for each plot, table: multi_sample, column: theta_hat, near: 39.1376, relative: 0.001}
  - {claim: The log-likelihood with one I, table: multi_sample_variants, where: {variant: shared}, column: log_likelihood,
     near: -12989.066494, within: 1e-6}
profiles:
  quick:
    caveat: a quick run, not at full scale
    analyses.multi_sample.bootstrap: 200
