#!/usr/bin/env bash
# Tunes each landscape with AntRace and then with irace, from the same scenario.txt and with one worker.
# Usage: benchmarks/irace.sh [FIRST_ID LAST_ID [RUNS]]
# Prints a row for each tuning, and the means on standard error. TUNERS=antrace leaves irace out.
set -euo pipefail
[ $# -eq 0 ] || [ $# -eq 2 ] || [ $# -eq 3 ] || { sed -n '3s/# //p' "$0" >&2; exit 2; }
first=${1:-1} last=${2:-20} runs=${3:-1000}
root=$(realpath "$(dirname "$0")/..")
tuner=$root/bin/tuner
spaces=$root/benchmarks/src/main/resources/antrace/benchmarks
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
program=$work/landscape
cc -O2 "$root/benchmarks/targets/landscape.c" -o "$program" -lm

# Each prints the winner's switches.
antrace() {
  "$tuner" race scenario.txt --strategy classic --restart --quiet | sed -n 's/^Use the winner: .* INSTANCE //p'
}
irace() {
  Rscript -e 'irace::irace.cmdline(c("--scenario", "scenario.txt"))' |
    sed -n '/^# Best configurations as commandlines/{n;s/^[0-9]* *//p;}'
}

"$tuner" --version > /dev/null
printf 'tuner\tfamily\tid\tregret\tseconds\n'
for id in $(seq "$first" "$last"); do
  for family in smooth conditional sparse; do
    seq -f "$family:$id:%g" 100 > instances.txt
    cat > scenario.txt <<END
parameterFile = "$spaces/$family.txt"
targetRunner = "$program"
trainInstancesDir = ""
trainInstancesFile = "instances.txt"
maxExperiments = $runs
seed = $id
END
    for name in ${TUNERS:-antrace irace}; do
      start=$(date +%s%N)
      read -ra winner < <("$name")
      milliseconds=$((($(date +%s%N) - start) / 1000000))
      regret=$("$program" --regret "$family:$id" "${winner[@]}")
      printf '%s\t%s\t%d\t%s\t%d.%03d\n' "$name" "$family" "$id" "$regret" $((milliseconds / 1000)) $((milliseconds % 1000))
    done
  done
done | tee rows

awk '{ for (i = 0; i < 2; i++) { k = $1 " " (i ? "all" : $2); n[k]++; r[k] += $4; q[k] += $4 * $4; s[k] += $5 } }
  END { for (k in n) printf "%-20s regret %.2f (standard error %.2f), %.2f s\n", k, r[k] / n[k],
    (n[k] > 1 ? sqrt((q[k] - r[k] * r[k] / n[k]) / (n[k] - 1) / n[k]) : 0), s[k] / n[k] }' rows | sort >&2
