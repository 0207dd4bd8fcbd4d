# Does HAACO beat MMAS? The paper's settings, on instances that leave room for a difference, and enough of them for a corrected test.
name: haaco-larger
limit: {iterations: 1000}
repetitions: {runs: 3}

arms:
  HAACO: {algorithm: haaco}
  # The paper's baselines are HAACO's colony with identical ants, with and without its greedy start.
  MMAS1:
    algorithm: mmas
    parameters: &mmas
      {ants: 10, beta: 5, rho: 0.1, ls_ants: 1, initial_tour: none, deposit: iteration-best, on_stagnation: none, greedy_iterations: 5}
  MMAS2: {algorithm: mmas, parameters: {<<: *mmas, greedy_iterations: 0}}

instances:
  test:
    400 to 1300 cities:
      tsplib: [rd400, fl417, pr439, pcb442, d493, u574, rat575, p654, d657, u724, rat783, pr1002, u1060, vm1084, pcb1173, d1291]
