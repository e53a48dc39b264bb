untb: 1
title: What would six censuses of BCI reveal?
description: >-
  Each rival is tuned to the richness and Shannon index of Barro Colorado Island, and counted six times, a tenth of a
  generation apart. The lottery's fecundities are redrawn in every interval, once a generation, or never.
seed: 2015
grid:
  rival:
    - {name: hl gamma=0.2,
       model: {type: hl, gamma: 0.2, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: hl gamma=0.8,
       model: {type: hl, gamma: 0.8, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: hl gamma=0.95,
       model: {type: hl, gamma: 0.95, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.001 each interval,
       model: {type: lottery, k: 0.001, redraw: 0.1, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.01 each interval,
       model: {type: lottery, k: 0.01, redraw: 0.1, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.04 each interval,
       model: {type: lottery, k: 0.04, redraw: 0.1, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.001 each generation,
       model: {type: lottery, k: 0.001, redraw: 1, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.01 each generation,
       model: {type: lottery, k: 0.01, redraw: 1, m: fit, size: 21058, censuses: 6, interval: 0.1}}
    - {name: lottery k=0.001 lasting,
       model: {type: lottery, k: 0.001, redraw: inf, m: fit, size: 21058, censuses: 6, interval: 0.1}}
model: $rival.model
metacommunity: {type: logseries, theta: fit}
targets: {richness: 232, shannon: 4.275, slack: 2, replicates: 40}
replicates: 200
tests:
  fluctuation: {bootstrap: 200}
plots:
  - {table: power, kind: points, x: rival, y: power, series: solution, title: The power of six censuses,
     marks: [{y: 0.05, label: the 5% level}, {y: 0.8, label: 80% power}]}
profiles:
  quick:
    caveat: a quick run, not at full scale
    replicates: 2
    targets.replicates: 4
    grid.rival: [{name: hl gamma=0.8, model: {type: hl, gamma: 0.8, m: fit, size: 21058, censuses: 6, interval: 0.1}}]
