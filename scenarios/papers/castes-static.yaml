# Melo's thesis, chapter 4: j95_99 against c95 and c99, with 30 runs of 10000 iterations, or of 50 with 3-opt. These are
# the smaller four of the seven instances, and with 3-opt five.
name: castes-static
repetitions: {runs: 30}
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  no local search: {test: [long runs]}
  3-opt: {test: [short runs], parameters: {local_search: 3-opt}}

arms:
  j95_99: {algorithm: multi-caste, parameters: {preset: j95_99}}
  c95: {algorithm: multi-caste, parameters: {preset: c95}}
  c99: {algorithm: multi-caste, parameters: {preset: c99}}

instances:
  test:
    long runs: {instances: {tsplib: [rat99, d198, fl417, rat783]}, limit: {iterations: 10000}}
    short runs: {instances: {tsplib: [rat99, d198, fl417, rat783, fl1577]}, limit: {iterations: 50}}
