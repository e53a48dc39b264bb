untb: 1
grid:
  case:
    - {name: neutral, model: {type: neutral, size: 60, m: 0.1, censuses: 3, interval: 0.5}}
    - {name: hl, model: {type: hl, size: 60, gamma: 0.5, m: 0.1, censuses: 3, interval: 0.5}}
    - {name: pc, model: {type: pc, size: 60, c: 1, m: 0.1, censuses: 3}}
    - {name: if, model: {type: if, size: 60, k: 0.01, m: 0.1, censuses: 3, interval: 2}}
    - {name: lottery, model: {type: lottery, size: 400, k: 0.1, redraw: 0.2, m: 0.1, censuses: 3, interval: 2}}
    - {name: drift, model: {type: drift, size: 60, m: 0.1, steps: 90, record_every: 50, censuses: 3, interval: 0.5}}
model: $case.model
metacommunity: {type: logseries, theta: 8}
replicates: 2
analyses: [abundances]
tests: {fluctuation: {bootstrap: 40, keep_species: true, keep_replicates: true}}
