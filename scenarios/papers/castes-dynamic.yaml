# Melo's thesis, chapter 5: the offline performance of gj01_99 against c99 and c99rs, with 3-opt, over 30 environments.
# F is the time between changes in iterations of ten ants, and M the share of edges with a jam in percent. These are the
# four corners of F and M on two of the seven instances, with fewer series of jams than the thesis's 30.
name: castes-dynamic
repetitions: {runs: 1}
statistics: {equal_time: false}   # the paper compares at equal work

arms:
  gj01_99: {algorithm: multi-caste, parameters: {preset: gj01_99, local_search: 3-opt}}
  c99: {algorithm: multi-caste, parameters: {preset: c99, local_search: 3-opt}}
  c99rs: {algorithm: multi-caste, parameters: {preset: c99rs, local_search: 3-opt}}

instances:
  test:
    kroA200, F 10, M 10: {instances: {dynamic: tsplib:kroA200, frequency: 100, magnitude: 0.1, count: 10}, limit: {tours: 3000}}
    kroA200, F 10, M 90: {instances: {dynamic: tsplib:kroA200, frequency: 100, magnitude: 0.9, count: 10}, limit: {tours: 3000}}
    kroA200, F 200, M 10: {instances: {dynamic: tsplib:kroA200, frequency: 2000, magnitude: 0.1, count: 3}, limit: {tours: 60000}}
    kroA200, F 200, M 90: {instances: {dynamic: tsplib:kroA200, frequency: 2000, magnitude: 0.9, count: 3}, limit: {tours: 60000}}
    rat575, F 10, M 10: {instances: {dynamic: tsplib:rat575, frequency: 100, magnitude: 0.1, count: 10}, limit: {tours: 3000}}
    rat575, F 10, M 90: {instances: {dynamic: tsplib:rat575, frequency: 100, magnitude: 0.9, count: 10}, limit: {tours: 3000}}
    rat575, F 200, M 10: {instances: {dynamic: tsplib:rat575, frequency: 2000, magnitude: 0.1, count: 3}, limit: {tours: 60000}}
    rat575, F 200, M 90: {instances: {dynamic: tsplib:rat575, frequency: 2000, magnitude: 0.9, count: 3}, limit: {tours: 60000}}
