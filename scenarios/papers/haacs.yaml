# Lee, section 4: kroC100 for 1000 iterations, here with 100 seeds.
name: haacs
limit: {iterations: 1000}
lengths: [0.05, 1]              # 50 iterations are the length of HAACS's 2-opt phase
repetitions: {runs: 100}
statistics: {equal_time: false}   # the paper compares at equal work

arms:
  ACS: {algorithm: acs, parameters: {local_search: none, initial_tour: none}}
  AACS: {algorithm: aacs}
  HAACS: {algorithm: haacs}
  HAACS, phase counted: {algorithm: haacs, parameters: {count_two_opt: true}}
  2-opt: {algorithm: two-opt}

instances:
  test:
    kroC100: tsplib:kroC100
