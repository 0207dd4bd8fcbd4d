#!/usr/bin/env bash
# Checks the advice on the budget against landscapes whose optimum is known, and prints a table.
# Usage: benchmarks/advice.sh ROWS.tsv
# Each tuning adds a row to ROWS.tsv. TARGETS, TUNERS, BUDGETS, SEEDS and JOBS are as for tuners.sh.
set -euo pipefail
[ $# -eq 1 ] || { sed -n '3s/# //p' "$0" >&2; exit 2; }
root=$(realpath "$(dirname "$0")/..")
"$root/benchmarks/build.sh"
java -XX:+UseSerialGC -Dfile.encoding=UTF-8 \
  -cp "$root/benchmarks/target/classes:$root/tuner/target/tuner.jar" antrace.benchmarks.AdviceBenchmark "$1"
