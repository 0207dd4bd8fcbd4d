# Tunes multi-caste ACS for traffic jams that change every 200 tours. The cost is the offline performance.
name: castes-dynamic

target:
  algorithm: multi-caste
  limit: {tours: 2000}

parameters:
  local_search: none

instances:
  train: {dynamic: {generate: uniform, cities: 100, count: 40}, frequency: 200, magnitude: 0.25}
  test: {dynamic: {generate: uniform, cities: 100, count: 30}, frequency: 200, magnitude: 0.25}

budget: {runs: 1000}
