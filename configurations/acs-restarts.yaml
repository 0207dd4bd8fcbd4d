# ACS without local search, tuned for the anytime cost on 80 to 250 cities. Its q0 suits 150 cities; for n, take 1 - 6/n.
algorithm: acs
parameters:
  local_search: none
  ants: 5
  alpha: 2.425
  beta: 10
  rho: 0.1468
  q0: 0.96
  xi: 0.3272
  candidates: 29
  deposit: schedule
  stagnation_restart: true
  stagnation_tours: 2
  stagnation_smoothing: 0.0825
  change_smoothing: 1
