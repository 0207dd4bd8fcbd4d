# Is j95_99 never worse than the better of c95 and c99? The thesis's settings, on enough instances for a corrected test.
name: castes-many
seed: 2
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  no local search: {test: [99 to 800 cities], repetitions: {runs: 10}}
  3-opt: {test: [400 to 1900 cities], parameters: {local_search: 3-opt}, repetitions: {runs: 3}}

arms:
  j95_99: {algorithm: multi-caste, parameters: {preset: j95_99}}
  c95: {algorithm: multi-caste, parameters: {preset: c95}}
  c99: {algorithm: multi-caste, parameters: {preset: c99}}

instances:
  test:
    99 to 800 cities:
      limit: {iterations: 10000}
      instances:
        tsplib: [rat99, kroA100, kroB100, kroC100, kroD100, kroE100, rd100, eil101, lin105, pr107, pr124, bier127, ch130, pr136, pr144,
                 ch150, kroA150, kroB150, pr152, u159, rat195, d198, kroA200, kroB200, ts225, tsp225, pr226, gil262, pr264, a280,
                 pr299, lin318, rd400, fl417, pr439, pcb442, d493, u574, rat575, p654, d657, u724, rat783]
    400 to 1900 cities:
      limit: {iterations: 50}
      instances:
        tsplib: [rd400, fl417, pr439, pcb442, d493, u574, rat575, p654, d657, u724, rat783, pr1002, u1060, vm1084, pcb1173, d1291,
                 rl1304, rl1323, nrw1379, u1432, fl1577, d1655, vm1748, rl1889]
