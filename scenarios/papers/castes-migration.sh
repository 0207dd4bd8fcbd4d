#!/bin/sh
# Runs castes-migration.yaml, and prints Tables 4.10 and 4.11. The full experiment has 30 runs, and all seven instances.
. "$(dirname "$0")/study.sh"

study --set repetitions.runs=30 \
  --set 'instances.test.long runs.instances={tsplib: [rat99, d198, fl417, rat783, fl1577, pcb3038, rl5934]}' >/dev/null
LC_ALL=C awk -F , -f "$here/migration.awk" "$results/runs.csv"
