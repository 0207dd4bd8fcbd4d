# A solver with a config file and a result file. docs/files.md explains the keys.
target:
  command: [python3, annealing.py, "{run}/config.json"]
  files: {config.json: config.json.in}
  cost: {file: "{run}/result.json", path: stats.length}
parameters:
  shape: {values: [geometric, linear], default: geometric}
  start: {type: real, range: [0.001, 10], log: true, default: 1}
  decay: {type: real, range: [0.0001, 1], log: true, default: 0.1, when: shape == "geometric"}
  reach: {type: integer, range: [1, 49], default: 10}
instances:
  train: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p]
  test: {share: 0.5}
budget: {runs: 300}
