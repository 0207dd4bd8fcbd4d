#!/usr/bin/env bash
# Compares guided, classic, evolve and random with irace and Optuna, and prints tables of the means.
# Usage: benchmarks/tuners.sh ROWS.tsv
# Each tuning adds a row to ROWS.tsv, and the same command makes only those that are missing.
# TARGETS, TUNERS and BUDGETS take lists, SEEDS a range such as 1-20, and JOBS the number of tunings at a time.
set -euo pipefail
[ $# -eq 1 ] || { sed -n '3s/# //p' "$0" >&2; exit 2; }
root=$(realpath "$(dirname "$0")/..")
"$root/benchmarks/build.sh"
java -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djdk.lang.Process.launchMechanism=VFORK \
  -cp "$root/benchmarks/target/classes:$root/tuner/target/tuner.jar" antrace.benchmarks.TunerBenchmark "$root" "$1"
