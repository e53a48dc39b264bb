untb: 1
grid: {size: [300, 600]}
model: {type: neutral, size: $size, m: fit}
metacommunity: {type: even, species: fit}
targets: {richness: 30, shannon: 3.1, replicates: 20}
replicates: 5
analyses: {detectability: {along: size, power: 0.2}}
tests: {neutrality: {bootstrap: 30}}
