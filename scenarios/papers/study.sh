# Shared by the scripts that run a study file of the same name. Each takes `subset` (the default) or `full`, and prints
# Markdown tables. WORKERS sets the runs at a time. The study is kept in ./reports/papers/, so a script resumes.
set -eu
here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
tuner=$here/../../bin/tuner
paper=$(basename "$0" .sh)

extent=${1:-subset}
case $extent in
  subset | full) ;;
  *) echo "usage: $0 [subset|full]" >&2 && exit 2 ;;
esac

# run FILE FOLDER OPTIONS...: runs a study, and prints its mean costs.
run() {
  file=$1 results=$2
  shift 2
  "$tuner" study "$file" --out "$results" ${WORKERS:+--workers "$WORKERS"} "$@" >&2
  sed -n '/^\*\*Mean costs/,/^## /p' "$results/tables.md" | grep -v '^## '
}

# study OPTIONS...: runs the script's study file. The options turn its subset into the full experiment.
study() {
  if [ "$extent" = subset ] || [ $# -eq 0 ]; then
    run "$here/$paper.yaml" "reports/papers/$paper"
  else
    run "$here/$paper.yaml" "reports/papers/$paper-full" "$@"
  fi
}
