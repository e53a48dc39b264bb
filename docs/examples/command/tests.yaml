untb: 1
title: Is a script's dominance test as powerful as the built-in one?
grid:
  c: [0.1, 1]
model: {type: pc, size: 1000, c: $c, m: 0.01}
metacommunity: {type: logseries, theta: 50}
replicates: 20
tests:
  dominance: {bootstrap: 200}
  in_python: {type: command, run: python3, script: ratio.py, bootstrap: 200}
  in_r: {type: command, run: Rscript, script: ratio.R, bootstrap: 200}
