# Tuani, Keedwell and Collett, Tables 7 and 13: 20 runs of 1000 iterations.
name: haaco
limit: {iterations: 1000}
repetitions: {runs: 20}
statistics: {equal_time: false}   # the paper compares at equal work

groups:
  3-opt: {test: [Table 7, Table 13]}
  no local search: {test: [three of Table 7], parameters: {local_search: none}}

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
    Table 7: {tsplib: [eil51, berlin52, st70, eil76, rat99, kroA100, eil101, lin105, ch150, kroA200]}
    Table 13: {tsplib: [rd400, fl417, pr439, pcb442]}
    three of Table 7: {tsplib: [st70, ch150, kroA200]}
