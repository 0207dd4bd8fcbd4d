# Fast evaporation and greedy choices win short runs and lose full ones.
target: {algorithm: mmas, limit: {tours: 10000}, fidelity: {range: [400, 10000]}}
parameters:
  local_search: none
  ants: 25
  alpha: 1
  beta: 2
  candidates: 10
  deposit: schedule
  trail_limits: 2n
  rho: {range: [0.02, 0.7], log: true}
  q0: {range: [0, 0.95]}
instances:
  train: {generate: uniform, cities: 70, count: 30, seed: 41}
  test: {generate: uniform, cities: 70, count: 30, seed: 42}
budget: {runs: 500}
