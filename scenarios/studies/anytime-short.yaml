# The question of anytime.yaml, for runs that end long before the colonies converge.
name: anytime-short

limit: {tours: 1000}
cost: final
budget: {runs: 1000}
repetitions: {tunings: 5, runs: 2}
checkpoints: []

groups:
  no local search: {parameters: {local_search: none, stagnation_restart: false}}
  2-opt: {parameters: {local_search: 2-opt, stagnation_restart: false}}

arms:
  for-final:
    algorithm: aco
    tune: race
    parameters: &space
      ants: {range: [1, 100], log: true}
      ants_schedule: [none, linear, switch]
      candidates_schedule: [none, linear, switch]
      # These two bring their own local search, which a limit of tours would not count.
      focused: false
      two_opt_iterations: 0
  for-anytime: {algorithm: aco, tune: race, cost: anytime, parameters: *space}

instances:
  train: {generate: uniform, cities: 200, count: 50, seed: 41}
  test:
    area:
      instances: &unseen {generate: uniform, cities: 200, count: 30, seed: 42}
      cost: anytime
    end: *unseen
