untb: 1
grid: {web: [random, cyclic]}
model: {type: msl, species: 80, abundance: 10, web: $web, start: equilibrium, burn_in: 5, cycles: 10, extinction: true, average: true}
replicates: 3
analyses: [metastudy]
