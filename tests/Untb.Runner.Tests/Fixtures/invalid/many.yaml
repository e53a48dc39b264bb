untb: 1
grid:
  unused: [1, 2]
  g: [0.5, 1.5]
model: {type: hl, size: ten, gamma: $g, m: 0, colour: red}
metacommunity: {type: logserie, theta: 50}
replicate: 10
analyses: [sumary, neutrality]
