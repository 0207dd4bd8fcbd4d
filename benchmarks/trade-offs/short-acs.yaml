target: {algorithm: acs, limit: {tours: 4000}, fidelity: {range: [400, 4000]}}
parameters: {local_search: none, stagnation_restart: false}
instances:
  train: {generate: uniform, cities: 100, count: 30, seed: 41}
  test: {generate: uniform, cities: 100, count: 30, seed: 42}
budget: {runs: 500}
