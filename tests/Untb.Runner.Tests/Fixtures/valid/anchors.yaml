untb: 1
grid:
  pool:
    - {name: endless, is: {type: even, species: inf}}
    - {name: census, is: {type: data, file: ../censuses/long.csv}}
  m: &rates [1e-4, 0.5]
model: {type: if, size: 1e3, k: inf, m: $m}
metacommunity: $pool.is
analyses:
  likelihood: {theta: {from: 1, to: 3, step: 1}, m: *rates}
