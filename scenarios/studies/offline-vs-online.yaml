# Tune offline, or let the colony adapt online? The results are in reports/published/offline-vs-online/.
# The study takes about three and a half CPU hours. Run nothing else meanwhile, since its limits count time.
name: offline-vs-online

limit: {seconds: 1}
budget: {runs: 250, seconds: 150}         # for each tuning: 150 runs with 3-opt, and 250 of the shorter runs
repetitions: {tunings: 6, runs: 1, untuned_runs: 2}
checkpoints: []
statistics: {margin: 0.1}

# Each algorithm in each setting is a group, so the findings for one reader's question hold together.
groups:
  HAACS with 3-opt:
    arms: [HAACS, HAACS-twin-tuned]
    parameters: &three-opt {local_search: 3-opt}
    test: [1000 to 2000 cities, 1000 cities]
  castes with 3-opt:
    arms: [castes, castes-twin-tuned]
    parameters: *three-opt
    test: [1000 to 2000 cities, 1000 cities]
    repetitions: {untuned_runs: 3}
  HAACO with 3-opt:
    arms: [HAACO, HAACO-twin-tuned]
    parameters: *three-opt
    test: [1000 to 2000 cities, 1000 cities]
    repetitions: {tunings: 5, untuned_runs: 1}
  MC-Ant with 3-opt:                      # its rule acts about six times in 12 s, so longer runs would show little more of it
    arms: [MC-Ant, MC-Ant-twin-tuned]
    parameters: *three-opt
    test: [1000 to 2000 cities]
    repetitions: {tunings: 5, untuned_runs: 3}
  HAACS without local search:
    <<: &without
      parameters: {local_search: none}
      margin: 0.5
      train: {instances: {generate: uniform, cities: 150, count: 60, seed: 3301}, limit: {seconds: 0.05}}
      test: [150 cities]
      repetitions: {tunings: 16, untuned_runs: 4}
    arms: [HAACS, HAACS-tuned, HAACS-twin-tuned]
  castes without local search: {<<: *without, arms: [castes, castes-tuned, castes-twin-tuned]}
  HAACO without local search: {<<: *without, arms: [HAACO, HAACO-tuned, HAACO-twin-tuned]}
  MC-Ant without local search: {<<: *without, arms: [MC-Ant, MC-Ant-tuned, MC-Ant-twin-tuned]}
  longer runs without local search:       # gives the slow rules time to act
    <<: *without
    arms: [HAACS, castes, HAACO, MC-Ant]
    test: [150 cities for longer]
    repetitions: {untuned_runs: 2}
  castes on mixed sizes:
    <<: *without
    arms: [castes, castes-twin-tuned, castes-twin-portfolio]
    train:
      instances:
        - {generate: uniform, cities: 100, count: 20, seed: 3302}
        - {generate: uniform, cities: 400, count: 20, seed: 3303}
        - {generate: uniform, cities: 1600, count: 20, seed: 3304}
      limit: &mixed {seconds: 0.15}
    test: [100 to 1600 cities]
    repetitions: {tunings: 8, untuned_runs: 3}

# All arms of an algorithm keep its paper's local search and head start. No tuning can switch a rule off.
arms:
  HAACS:
    algorithm: haacs
    <<: &untuned {adaptation: compare, tune: none}
    parameters: &haacs {ls_neighbours: 20, dont_look_bits: true, two_opt_iterations: 50, count_two_opt: true}
    poor: {xi: 0.9}
  HAACS-tuned: &haacs-tuned {algorithm: haacs, tune: race, parameters: *haacs}
  HAACS-twin-tuned: {<<: *haacs-tuned, adaptation: off}

  castes:
    algorithm: multi-caste
    <<: *untuned
    parameters: &castes {ls_neighbours: 20, dont_look_bits: true, migration: [jump, super-jump, greedy-jump]}
    poor: {q0_2: 0.5}                     # the thesis's j50_99
  castes-tuned: &castes-tuned {algorithm: multi-caste, tune: race, parameters: *castes}
  castes-twin-tuned: {<<: *castes-tuned, adaptation: off}
  castes-twin-portfolio: {<<: *castes-tuned, adaptation: off, portfolio: {size: 3}}

  HAACO:
    algorithm: haaco
    <<: *untuned
    parameters: &haaco {ls_neighbours: 40, dont_look_bits: true, greedy_iterations: 5}
    poor: {alpha: 0.5, beta: 2}
  HAACO-tuned: &haaco-tuned {algorithm: haaco, tune: race, parameters: *haaco}
  HAACO-twin-tuned: {<<: *haaco-tuned, adaptation: off}

  MC-Ant:
    algorithm: mc-ant
    <<: *untuned
    parameters: &mc-ant
      {ls_neighbours: 20, dont_look_bits: true, colonies: {range: [2, 16], log: true}, disturbance: {range: [0.01, 0.3]}}
    poor: {q0: 0.99, beta: 10, rho: 1}
  MC-Ant-tuned: &mc-ant-tuned {algorithm: mc-ant, tune: race, parameters: *mc-ant}
  MC-Ant-twin-tuned: {<<: *mc-ant-tuned, adaptation: off}

instances:
  train:
    - {generate: uniform, cities: 1000, count: 10, seed: 3305}
    - {generate: uniform, cities: 1400, count: 10, seed: 3306}
    - {generate: uniform, cities: 2000, count: 10, seed: 3307}
  test:
    1000 to 2000 cities:
      crossover: false
      instances:
        - {generate: uniform, cities: 1000, count: 10, seed: 3311}
        - {generate: uniform, cities: 1400, count: 10, seed: 3312}
        - {generate: uniform, cities: 2000, count: 10, seed: 3313}
    1000 cities:
      crossover: false
      instances: {generate: uniform, cities: 1000, count: 14, seed: 3314}
      limit: {seconds: 6}
    150 cities:
      crossover: false
      instances: {generate: uniform, cities: 150, count: 80, seed: 3315}
      limit: {seconds: 0.05}
    150 cities for longer:
      instances: {generate: uniform, cities: 150, count: 80, seed: 3315}
      limit: {seconds: 0.3}
    100 to 1600 cities:
      crossover: false
      instances:
        - {generate: uniform, cities: 100, count: 12, seed: 3316}
        - {generate: uniform, cities: 400, count: 12, seed: 3317}
        - {generate: uniform, cities: 1600, count: 12, seed: 3318}
      limit: *mixed
