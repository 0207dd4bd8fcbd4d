# Does the table's gain fade above 100 cities? best-tours.yaml's arms on the paper's three largest instances. ACS is left
# out, since it has no gain that could fade.
name: best-tours-larger
repetitions: {runs: 2}
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  as: {arms: [as, as-bt]}
  eas: {arms: [eas, eas-bt]}
  ras: {arms: [ras, ras-bt]}

arms:
  as: {algorithm: as, parameters: &plain {local_search: none, initial_tour: none, ants: 100, alpha: 0.661, beta: 3.862, rho: 0.9292}}
  as-bt:
  eas: {algorithm: eas, parameters: {<<: *plain, ants: 32, alpha: 0.5399, beta: 6.218, rho: 0.4615, elitists: 10}}
  eas-bt:
  ras: {algorithm: ras, parameters: {<<: *plain, ants: 75, alpha: 0.4135, beta: 5.314, rho: 0.4607, ranks: 8}}
  ras-bt:

instances:
  test:
    d198: {instances: tsplib:d198, limit: {tours: 1980000}}
    tsp225: {instances: tsplib:tsp225, limit: {tours: 2250000}}
    lin318: {instances: tsplib:lin318, limit: {tours: 3180000}}
