# Tour length against CPU time, which the ants and the local search decide.
target:
  algorithm: acs
  limit: {iterations: 10}
  objectives: {length: cost, seconds: time}
parameters: {stagnation_restart: false}
instances:
  train: {generate: uniform, cities: 150, count: 30, seed: 41}
  test: {generate: uniform, cities: 150, count: 10, seed: 42}
budget: {runs: 500}
