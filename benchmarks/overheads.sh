#!/usr/bin/env bash
# What AntRace's own options cost: self-adaptation, size, threads, workers and starting. It needs GNU time, TSPLIB and two free cores.
# Usage: benchmarks/overheads.sh [adaptation] [size] [parallel] [start] [runs] [large]
# PAIRS sets how many pairs of timings give their median. BASELINE names the bin/tuner of another build, for `runs`.
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
tuner=$root/bin/tuner
pairs=${PAIRS:-3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$tuner" --version >&2

median() { sort -g | awk '{ v[NR] = $1 } END { print v[int((NR + 1) / 2)] }'; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f", a / b }'; }
# warm SOLVE_ARGUMENTS...: the CPU seconds of the third run in a process.
warm() { "$tuner" solve "$@" --repeat 3 --json | sed -n '3s/.*"cpu_seconds":\([^,]*\).*/\1/p'; }
wall() { /usr/bin/time -o usage -f %e "$@" > /dev/null && cat usage; }

# Each has its own defaults, but for the local search. The two of a pair take turns, since the machine's speed drifts.
adaptation() {
  printf '\n| CPU time a tour | Local search | kroA200 | rat783 |\n|---|---|---|---|\n'
  # over ADAPTIVE FIXED LOCAL_SEARCH [SETTING_OF_FIXED]
  over() {
    printf '| `%s` over `%s`%s | %s |' "$1" "$2" "${4:+ with \`$4\`}" "$3"
    for instance in kroA200:30000 rat783:10000; do
      tours=${instance#*:}
      [ "$3" = none ] || tours=$((tours / 4))
      for seed in 1 4 7 10 13; do
        run=("tsplib:${instance%:*}" --tours "$tours" --seed "$seed" --set "local_search=$3")
        [ "$3" = none ] || run+=(--set ls_ants=0)
        ratio "$(warm "${run[@]}" --algorithm "$1")" "$(warm "${run[@]}" --algorithm "$2" ${4:+--set "$4"})" && echo
      done | median | xargs printf ' %s |'
    done
    echo
  }
  for pair in haaco:mmas multi-caste:acs haacs:acs; do
    over "${pair%:*}" "${pair#*:}" none
    over "${pair%:*}" "${pair#*:}" 3-opt
  done
  # HAACS raises xi to about this value, so these ACS ants leave the best tour about as often as HAACS's do.
  over haacs acs none xi=0.3
}

# Large instances depend on the processor's last-level cache, which other virtual machines may share, so single timings vary twofold.
size() {
  printf '\n| Cities | MMAS, a tour | With 3-opt | `focused` | Peak memory with 3-opt |\n|---|---|---|---|---|\n'
  # milliseconds TOURS SOLVE_ARGUMENTS...: a tour's CPU time, as the median of five processes.
  milliseconds() {
    for _ in 1 2 3 4 5; do warm --tours "$@"; done | median | awk -v tours="$1" '{ printf "%.2f ms", 1000 * $1 / tours }'
  }
  for cities in 1000 2000 5000 10000; do
    file=$("$tuner" instances generate --cities "$cities")
    /usr/bin/time -o usage -f %M "$tuner" solve "$file" --tours 250 > /dev/null
    printf '| %d | %s | %s | %s | %d MB |\n' "$cities" "$(milliseconds 1000 "$file" --set local_search=none)" \
      "$(milliseconds 250 "$file")" "$(milliseconds 2000 "$file" --algorithm focused)" $((($(cat usage) + 512) / 1024))
  done
}

parallel() {
  printf '\n| Wall time | One | Two | Speed-up |\n|---|---|---|---|\n'
  compare() {
    local one two
    for _ in $(seq "$pairs"); do
      one=$(wall "$tuner" "${@:2}" 1) two=$(wall "$tuner" "${@:2}" 2)
      echo "$(ratio "$one" "$two") $one $two"
    done | sort -g | awk -v title="$1" -v middle=$(((pairs + 1) / 2)) 'NR == middle { printf "| %s | %.1f s | %.1f s | %s |\n", title, $2, $3, $1 }'
  }
  compare 'Workers: mmas-tsplib.yaml, `classic`, 400 runs' race "$root/scenarios/tuning/mmas-tsplib.yaml" --strategy classic --budget 400 --restart --quiet --workers
  compare 'Threads: MMAS on rl5934, 1000 tours' solve tsplib:rl5934 --tours 1000 --threads
  compare 'Threads: `focused` on rl5934, 20000 tours' solve tsplib:rl5934 --algorithm focused --tours 20000 --threads
}

start() {
  file=$("$tuner" instances generate --cities 20)
  printf '\n--help: %s s\n' "$(for _ in $(seq 11); do wall "$tuner" --help; done | median)"
  printf 'solve, 20 cities and 100 tours: %s s\n' "$(for _ in $(seq 11); do wall "$tuner" solve "$file" --tours 100; done | median)"
}

# A run's cost is the difference between a long and a short tuning, which leaves starting the JVM out.
runs() {
  local baseline=${BASELINE:-$tuner} keys pair
  printf '#!/bin/sh\necho "$2"\n' > solver && chmod +x solver
  each() {
    printf 'target: {command: [./solver, "{parameters}"]%s}\nparameters: {x: {type: real, range: [0, 1]}}\n' "$2" > runs.yaml
    local race=("$1" race runs.yaml --strategy random --workers 1 --restart --quiet --budget)
    awk -v long="$(wall "${race[@]}" 5000)" -v short="$(wall "${race[@]}" 1000)" 'BEGIN { print (long - short) / 4 }'
  }
  printf '\n| A run of a shell script | Time | Over the baseline |\n|---|---|---|\n'
  for keys in '' ', clock: cpu' ', memory: 1G'; do
    pair=$(for _ in $(seq "$pairs"); do
      theirs=$(each "$baseline" '') ours=$(each "$tuner" "$keys")
      echo "$(ratio "$ours" "$theirs") $ours"
    done | sort -g | sed -n "$(((pairs + 1) / 2))p")
    printf '| %s | %.2f ms | %s |\n' "$(sed 's/^, \(.*\)/`\1`/; s/^$/Plain/' <<< "$keys")" "${pair#* }" "${pair% *}"
  done
  cat > lines.py <<'END'
import json, sys
for line in sys.stdin:
    print(json.dumps({"cost": json.loads(line)["parameters"]["x"]}))
END
  printf 'target: {command: [python3, lines.py], protocol: json-lines}\nparameters: {x: {type: real, range: [0, 1]}}\n' > lines.yaml
  local race=("$tuner" race lines.yaml --strategy random --workers 1 --restart --quiet --budget)
  pair=$(for _ in $(seq "$pairs"); do
    theirs=$(each "$baseline" '')
    ours=$(awk -v long="$(wall "${race[@]}" 25000)" -v short="$(wall "${race[@]}" 5000)" 'BEGIN { print (long - short) / 20 }')
    echo "$(ratio "$ours" "$theirs") $ours"
  done | sort -g | sed -n "$(((pairs + 1) / 2))p")
  printf '| In its place, Python under `json-lines` | %.2f ms | %s |\n' "${pair#* }" "${pair% *}"
}

# The first tour shows what the opening 3-opt alone achieves.
large() {
  printf '\n| pla85900, `focused` | Gap | Wall time | Peak memory |\n|---|---|---|---|\n'
  for limit in '--tours 1' '--seconds 120'; do
    # shellcheck disable=SC2086
    gap=$(/usr/bin/time -o usage -f '%e %M' "$tuner" solve tsplib:pla85900 --algorithm focused $limit | sed -n 's/.*(gap \(.*\)).*/\1/p')
    awk -v limit="$limit" -v gap="$gap" '{ printf "| `%s` | %s | %.0f s | %.0f MB |\n", limit, gap, $1, $2 / 1024 }' usage
  done
}

[ $# -gt 0 ] || set -- adaptation size parallel start runs large
for part; do
  case $part in
    adaptation | size | parallel | start | runs | large) "$part" ;;
    *) sed -n '3s/# //p' "$root/benchmarks/overheads.sh" >&2 && exit 2 ;;
  esac
done
