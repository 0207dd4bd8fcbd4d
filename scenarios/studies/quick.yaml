# A first look at "tune offline, or let it adapt online?". It takes one or two minutes on two cores, and no downloads.
#   bin/tuner study scenarios/studies/quick.yaml
name: quick

limit: {seconds: 0.01}          # CPU time of each run, for all arms
budget: {runs: 250}             # for each tuning
repetitions: {tunings: 6, runs: 1, untuned_runs: 6}
checkpoints: [60]
statistics: {margin: 1}         # a smaller difference, in percent of a tour's length, does not matter

arms:                           # each entry gives four arms: tuned or not, with and without adaptation
  haaco: {algorithm: haaco, adaptation: compare, parameters: {local_search: none}}
  castes: {algorithm: multi-caste, adaptation: compare, parameters: {local_search: none}}

instances:
  train: {generate: uniform, cities: 100, count: 40, seed: 1}
  test:
    uniform: {generate: uniform, cities: 100, count: 40, seed: 2}
    clustered: {instances: {generate: clustered, cities: 100, count: 30, seed: 3}, crossover: false}
