# Tunes the SAT solver CaDiCaL (Debian: apt install cadical) for run time on random 3-SAT.
# docs/run-time.md explains the keys.
name: cadical
target:
  command: [cadical, -q, -n, "--seed={seed}", "{parameters}", "{instance}"]
  switch: "--{name}="
  exit_codes: [10, 20]        # satisfiable, unsatisfiable
  unsolved_exit_codes: [0]    # it gave up, as under its own limits -t and -c
  cost: time                  # on Linux, add clock: cpu if the machine is busy
  cutoff: 2                   # seconds; a run that reaches it or gives up costs ten times as much
parameters:
  restart: {values: [true, false], default: true}
  restartint: {type: integer, range: [1, 1000], log: true, default: 2, when: restart}
  restartmargin: {type: integer, range: [0, 100], default: 10, when: restart}
  stabilize: {values: [true, false], default: true}
  stabilizeonly: {values: [true, false], default: false, when: stabilize}
  scorefactor: {type: integer, range: [800, 999], default: 950, when: stabilize}
  target: {values: [0, 1, 2], default: 1}
  reduceint: {type: integer, range: [30, 3000], log: true, default: 300}
  reducetarget: {type: integer, range: [10, 100], default: 75}
  rephase: {values: [true, false], default: true}
  walk: {values: [true, false], default: true, when: rephase}
  shrink: {type: ordinal, values: [0, 1, 2, 3], default: 3}
  bumpreason: {values: [true, false], default: true}
  inprocessing: {values: [true, false], default: true}
instances:
  train: {generate: sat, variables: 175, count: 100}
  test: {generate: sat, variables: 175, count: 50}
budget: {seconds: 60}
