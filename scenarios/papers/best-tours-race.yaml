# Uğur and Aydın, Table 1: iterated F-race with a budget of 5000 runs and μ = 6, on small random instances. The paper gives
# neither their size nor the length of a run. best-tours-race.sh runs this for each algorithm, without and with the table.
name: best-tours-race
strategy: classic
race: {planned_blocks: 6}
budget: {runs: 5000}

target:
  algorithm: as
  limit: {tours: 20000}

parameters: {local_search: none, initial_tour: none, candidates: 20, q0: 0}

instances:
  train: {generate: uniform, cities: 50, count: 200}
