untb: 1
data: ../censuses/long.csv
model: {type: neutral, size: 10, m: 1}
metacommunity: {type: logseries, theta: 50}
