# Uğur and Aydın, Table 2: 10 runs of n·10000 tours with the parameters of Table 1, on three of the nine instances.
name: best-tours
repetitions: {runs: 10}
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  as: {arms: [as, as-bt]}
  eas: {arms: [eas, eas-bt]}
  ras: {arms: [ras, ras-bt]}
  acs: {arms: [acs, acs-bt]}

arms:                           # each plain arm is the same colony as the arm after it, without the best-tours table
  as: {algorithm: as, parameters: &plain {local_search: none, initial_tour: none, ants: 100, alpha: 0.661, beta: 3.862, rho: 0.9292}}
  as-bt:
  eas: {algorithm: eas, parameters: {<<: *plain, ants: 32, alpha: 0.5399, beta: 6.218, rho: 0.4615, elitists: 10}}
  eas-bt:
  ras: {algorithm: ras, parameters: {<<: *plain, ants: 75, alpha: 0.4135, beta: 5.314, rho: 0.4607, ranks: 8}}
  ras-bt:
  acs: {algorithm: acs, parameters: {<<: *plain, ants: 21, alpha: 0.925, beta: 8.293, rho: 0.3831}}
  acs-bt:

instances:
  test:
    eil51: {instances: tsplib:eil51, limit: {tours: 510000}}
    eil76: {instances: tsplib:eil76, limit: {tours: 760000}}
    kroA100: {instances: tsplib:kroA100, limit: {tours: 1000000}}
