# Melo's thesis, Tables 4.10 and 4.11: each of the fifteen configurations with jump, against the same castes with const,
# which are its twin. The thesis has 30 runs of each, and all seven instances without local search too.
name: castes-migration
repetitions: {runs: 8}
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  no local search: {test: [long runs]}
  3-opt: {test: [short runs], parameters: {local_search: 3-opt}}

arms:
  j50_90: {<<: &castes {algorithm: multi-caste, adaptation: compare, tune: none}, parameters: {preset: j50_90}}
  j50_95: {<<: *castes, parameters: {preset: j50_95}}
  j50_99: {<<: *castes, parameters: {preset: j50_99}}
  j75_90: {<<: *castes, parameters: {preset: j75_90}}
  j75_95: {<<: *castes, parameters: {preset: j75_95}}
  j75_99: {<<: *castes, parameters: {preset: j75_99}}
  j90_95: {<<: *castes, parameters: {preset: j90_95}}
  j90_99: {<<: *castes, parameters: {preset: j90_99}}
  j95_99: {<<: *castes, parameters: {preset: j95_99}}
  j50quads08: {<<: *castes, parameters: {preset: j50quads08}}
  j50quads12: {<<: *castes, parameters: {preset: j50quads12}}
  j50quads20: {<<: *castes, parameters: {preset: j50quads20}}
  j75quads08: {<<: *castes, parameters: {preset: j75quads08}}
  j75quads12: {<<: *castes, parameters: {preset: j75quads12}}
  j75quads20: {<<: *castes, parameters: {preset: j75quads20}}

instances:
  test:
    long runs: {instances: {tsplib: [rat99, d198, fl417, rat783]}, limit: {iterations: 10000}}
    short runs: {instances: {tsplib: [rat99, d198, fl417, rat783, fl1577, pcb3038, rl5934]}, limit: {iterations: 50}}
