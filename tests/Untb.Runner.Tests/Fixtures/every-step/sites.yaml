untb: 1
grid:
  case:
    - {name: neutral, model: {type: neutral, size: 60, immigrants: 10, sites: 3}}
    - {name: hl, model: {type: hl, size: 60, gamma: 0.5, m: 0.1, sites: 3}}
    - {name: pc, model: {type: pc, size: 60, c: 1, m: 0.1, sites: 3}}
    - {name: if, model: {type: if, size: 60, k: 0.01, m: 0.1, sites: 3}}
    - {name: habitats, model: {type: habitats, size: 60, m: 0.1, sites: 3, strength: 1}}
model: $case.model
metacommunity: {type: logseries, theta: 8}
replicates: 2
analyses: {abundances: null, gst: {bootstrap: 10}, multi_sample: {bootstrap: 40}}
