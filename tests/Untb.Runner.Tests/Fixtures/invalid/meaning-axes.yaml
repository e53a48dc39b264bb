untb: 1
grid: {richness: [10, 20], m: [0.1, 0.10]}
model: {type: neutral, size: $richness, m: $m}
metacommunity: {type: logseries, theta: $thet}
