untb: 1
grid:
  case:
    - {name: neutral, model: {type: neutral, size: 300, m: 0.1}, pool: {type: data, file: ../censuses/long.csv}}
    - {name: hl, model: {type: hl, size: 300, gamma: 0.5, m: 0.1}, pool: {type: logseries, theta: 10}}
    - {name: pc, model: {type: pc, size: 300, c: 5, m: 0.005}, pool: {type: even, species: 50}}
    - {name: if, model: {type: if, size: 300, k: 0.01, m: 0.1}, pool: {type: logseries, theta: 10, size: 5000}}
    - {name: drift, model: {type: drift, size: 50, m: 0.1, steps: 200}, pool: {type: even, species: inf}}
model: $case.model
metacommunity: $case.pool
replicates: 3
