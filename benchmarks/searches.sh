#!/usr/bin/env bash
# What the tuner itself costs: time for each run, a large report, and idle workers. It needs GNU time.
# Usage: benchmarks/searches.sh [cost] [features] [report] [workers]
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
tuner=$root/bin/tuner
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$root/benchmarks/build.sh"

{
  echo "target: {class: antrace.benchmarks.IdleObjective, classpath: '$root/benchmarks/target/classes'}"
  echo "instances: {train: {text: [$(seq -s, 100)]}}"
  echo 'parameters:'
  seq -f '  x%g: {type: real, range: [0, 1]}' 30
} > idle.yaml
# tune STRATEGY RUNS [OPTION]...: the CPU seconds of a whole command, with its start, store and report.
tune() {
  /usr/bin/time -o usage -f '%U %S' "$tuner" race idle.yaml --set "strategy=$1" --budget "$2" --workers 1 --out "$1-$2" --quiet "${@:3}" > /dev/null
  awk '{ print $1 + $2 }' usage
}

cost() {
  printf '\n| Runs | guided | classic | evolve | random |\n|--:|--:|--:|--:|--:|\n'
  for runs in 2500 10000 50000; do
    printf '| %d |' "$runs"
    for strategy in guided classic evolve random; do
      awk -v s="$(tune "$strategy" "$runs")" -v n="$runs" 'BEGIN { printf " %.2f ms |", 1000 * s / n }'
    done
    echo
  done
}

# 10,000 instances, with a table of 150 features and without.
features() {
  awk 'BEGIN { for (i = 0; i <= 10000; i++) { printf "%s", i ? i : "instance"; for (j = 1; j <= 150; j++) printf ",%s", i ? rand() : "f" j; print "" } }' > features.csv
  sed -i.old "s/^instances:.*/instances: {train: {text: [$(seq -s, 10000)]}}/" idle.yaml
  printf '\n| Runs | Without features | With | With a portfolio too |\n|--:|--:|--:|--:|\n'
  for runs in 1000 5000; do
    with=(--restart --set instances.features=features.csv)
    echo "| $runs | $(tune guided "$runs" --restart) s | $(tune guided "$runs" "${with[@]}") s | $(tune guided "$runs" "${with[@]}" --set portfolio.size=4) s |"
  done
  mv idle.yaml.old idle.yaml
}

report() {
  printf '\n| Report of 100,000 runs | Wall time | CPU time | report.html |\n|---|--:|--:|--:|\n'
  for strategy in guided classic; do
    tune "$strategy" 100000 > /dev/null
    /usr/bin/time -o usage -f '%e %U %S' "$tuner" report "$strategy-100000" > /dev/null
    awk -v name="$strategy" -v bytes="$(wc -c < "$strategy-100000/report.html")" \
      '{ printf "| %s | %.1f s | %.1f s | %.1f MB |\n", name, $1, $2 + $3, bytes / 1e6 }' usage
  done
}

# Each run sleeps 50 to 150 ms. Use is the runs' time over that of all workers: from the first run's start to the
# last run's end, and over the whole command.
workers() {
  printf '\n| 32 workers, 5000 runs | Wall time | In use, first to last run | In use, whole command |\n|---|--:|--:|--:|\n'
  for strategy in guided classic evolve; do
    /usr/bin/time -o usage -f %e "$tuner" race idle.yaml --set "strategy=$strategy" --set 'instances.train={text: [sleep]}' \
      --budget 5000 --workers 32 --out "$strategy" --quiet > /dev/null 2> span
    awk -F, -v name="$strategy" -v wall="$(cat usage)" -v span="$(tail -n 1 span)" \
      'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "wall_seconds") at = i; next }
      { slept += $at } END { printf "| %s | %.1f s | %.0f%% | %.0f%% |\n", name, wall, 100 * slept / 32 / span, 100 * slept / 32 / wall }' \
      "$strategy/runs.csv"
  done
}

[ $# -gt 0 ] || set -- cost features report workers
for part; do
  case $part in
    cost | features | report | workers) "$part" ;;
    *) sed -n '3s/# //p' "$root/benchmarks/searches.sh" >&2 && exit 2 ;;
  esac
done
