# What does tuning for the anytime cost gain, and what does it lose at the end of a run?
name: anytime

limit: {tours: 8000}
cost: final
budget: {runs: 500}
repetitions: {tunings: 4, runs: 1}
checkpoints: []

groups:
  no local search: {parameters: {local_search: none, stagnation_restart: false}}
  2-opt: {parameters: {local_search: 2-opt, stagnation_restart: false}}

arms:
  for-final:
    algorithm: aco
    tune: race
    parameters: &space
      update: [mmas, acs]
      control: none
      best_tours: false
      ants: {range: [1, 100], log: true}
      ants_schedule: [none, linear, switch]
      candidates_schedule: [none, linear, switch]
      # These two bring their own local search, which a limit of tours would not count.
      focused: false
      two_opt_iterations: 0
  for-anytime: {algorithm: aco, tune: race, cost: anytime, parameters: *space}

instances:
  train: {generate: uniform, cities: 150, count: 50, seed: 43}
  test:
    area:
      instances: &unseen {generate: uniform, cities: 150, count: 30, seed: 44}
      cost: anytime
    end: *unseen
