# Tunes CBC for speed. A wide ratioGap is fast, but stops before the optimum, so each answer is checked.
# First run knapsacks.py in this folder.
target:
  command: [cbc, "{instance}", -randomCbcSeed, "{seed}", "{parameters}", -solve]
  switch: "-{name} "
  cost: time
  cutoff: 2
  measures: {found: 'Objective value:\s+(\S+)'}
  valid: abs(found - best_known) < 0.5
parameters:
  ratioGap: {values: [0, 0.01, 0.1], default: 0}
  cuts: {values: ["on", "off", root], default: "on"}
  heuristicsOnOff: {values: ["on", "off"], default: "on"}
  preprocess: {values: [sos, "off"], default: sos}
  strongBranching: {type: integer, range: [0, 10], default: 5}
instances:
  train: knapsacks
  test: {share: 0.3}
  reference: optima.csv
budget: {runs: 300}
