target: {algorithm: acs, limit: {tours: 2000}}
parameters: {local_search: none, stagnation_restart: false}
instances:
  train: {generate: uniform, cities: 150, count: 50, seed: 31}
  test: {generate: uniform, cities: 150, count: 40, seed: 32}
test: {repetitions: 1}
budget: {runs: 500}
