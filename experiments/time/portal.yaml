untb: 1
title: Do the rodents of Portal change as drift would?
description: >-
  Captures from 1977 to 2002 on 24 plots in Arizona, pooled within each year and treatment. An animal may be caught more
  than once, so the counts are clumped.
seed: 1977
data:
  file: portal-rodents.csv
  sha256: 602ca93f205521395f64f3c36e56441bf35fac9290868cde97a2335d8d73bb99
  source: >-
    The Portal Project Teaching Database (CC0), doi:10.6084/m9.figshare.1314459. From combined.csv, count the rodents
    that are named to species by year, plot and species. portal-plots.csv has each plot and its treatment.
  site: plot
  time: year
  metadata: portal-plots.csv
  by: treatment
  pool: true
tests:
  fluctuation: {bootstrap: 10000}
profiles:
  quick:
    caveat: a quick run, not at full scale
    tests.fluctuation.bootstrap: 200
