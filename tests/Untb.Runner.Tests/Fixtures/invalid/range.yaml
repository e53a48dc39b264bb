untb: 1
model: {type: pc, size: 10.5, c: [1, 2], m: "0,1"}
metacommunity: {type: logseries, theta: 50}
