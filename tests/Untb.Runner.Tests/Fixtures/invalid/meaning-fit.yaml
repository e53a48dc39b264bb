untb: 1
model: {type: neutral, size: 100, m: fit}
metacommunity: {type: logseries, theta: 50}
