# What should ACS do with its trails when the traffic changes? docs/benchmarks.md has the results.
# Traffic changes by tours. The arms differ only in their response to a change, so equal tours are nearly equal time.
name: traffic

limit: {tours: 2400}
repetitions: {runs: 2}

groups:
  no local search: {parameters: {local_search: none}}

arms:
  keep: {algorithm: acs}
  restart: {algorithm: acs, parameters: {on_change: restart}}
  smooth: {algorithm: acs, parameters: {change_smoothing: 0.95}}

instances:
  test:
    light: {dynamic: {generate: uniform, cities: 120, count: 60, seed: 3321}, frequency: 300, magnitude: 0.01}
    medium: {dynamic: {generate: uniform, cities: 120, count: 60, seed: 3322}, frequency: 300, magnitude: 0.1}
    heavy: {dynamic: {generate: uniform, cities: 120, count: 60, seed: 3323}, frequency: 300, magnitude: 0.9}
