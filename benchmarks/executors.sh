#!/usr/bin/env bash
# What an executor costs: to start, for a short run that travels in a batch, and for a long one that travels alone.
# Usage: benchmarks/executors.sh [--executor slurm | --executor spark --master URL]
# Each figure is a difference of wall times with one worker. It needs GNU time.
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
options=("$@")
"$root/bin/tuner" race "$@" --version >&2

cat > idle.yaml <<'END'
target: {algorithm: mmas, limit: {tours: 1}}
parameters: {local_search: none}
instances: {train: {generate: uniform, cities: 10, count: 10}}
END
cat > long.yaml <<'END'
target: {command: [sh, -c, 'sleep 0.3; echo 1', sh, "{parameters}"]}
parameters: {x: {type: real, range: [0, 1]}}
END
# beyond SCENARIO RUNS: the command's wall time, less that of its runs.
beyond() {
  /usr/bin/time -o usage -f %e "$root/bin/tuner" race "$1.yaml" --strategy random --budget "$2" --workers 1 --out "$1-$2" --quiet "${options[@]}" > /dev/null
  python3 -c 'import sqlite3, sys
print(float(sys.argv[1]) - sqlite3.connect(sys.argv[2]).execute("SELECT sum(seconds) FROM runs").fetchone()[0])' "$(cat usage)" "$1-$2/tuning.db"
}

few=$(beyond long 20) short=$(beyond idle 20000) long=$(beyond long 120)
printf '| Start and end | A short run | A long run |\n|--:|--:|--:|\n'
awk -v few="$few" -v short="$short" -v long="$long" 'BEGIN { printf "| %.1f s | %.2f ms | %.1f ms |\n", few, (short - few) / 20, (long - few) * 10 }'
