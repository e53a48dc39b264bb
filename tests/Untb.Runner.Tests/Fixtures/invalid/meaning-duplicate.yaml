untb: 1
seed: 1
seed: 2
data: ../censuses/long.csv
