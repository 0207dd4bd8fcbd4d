#!/bin/sh
# Tunes as the paper does: first each plain colony, then the table's parameters with the colony's fixed. It prints the
# winners, and runs them as best-tours.sh runs the paper's values.
. "$(dirname "$0")/study.sh"

tunings=reports/papers/$paper

# race ALGORITHM SETTING...: tunes, and prints the winner as settings.
race() {
  algorithm=$1
  shift
  for setting; do set -- "$@" --set "$setting" && shift; done
  "$tuner" race "$here/$paper.yaml" --out "$tunings/$algorithm" ${WORKERS:+--workers "$WORKERS"} \
    --set "target.algorithm=$algorithm" "$@" >&2
  sed -n 's/^  \([a-z0-9_]*\): /\1=/p' "$tunings/$algorithm/best.yaml"
}

set --
for colony in as eas ras acs; do
  untuned='' && [ $colony = acs ] && untuned='q0=0.9 xi=0.1 deposit=best-so-far stagnation_restart=false'
  # shellcheck disable=SC2086
  plain=$(race $colony $untuned)
  # The table's defaults are the paper's values, so its race starts from the middle of each range instead.
  # shellcheck disable=SC2046
  table=$(race $colony-bt $(echo "$plain" | grep -v '^stagnation') 'table_rho={default: 0.5}' 'table_weight={default: 1}' \
    'feed_after_best={default: 10}' 'reset_after={default: 100}' 'feed_after_reset={default: 10}')
  printf '%s: %s\n\n' $colony "$(echo "$table" | paste -s -d ' ' -)"
  for arm in $colony $colony-bt; do
    set -- "$@" --set "arms.$arm={algorithm: $arm, parameters: {initial_tour: none}, config: '$PWD/$tunings/$arm/best.yaml'}"
  done
done
run "$here/best-tours.yaml" "$tunings/test" --set repetitions.runs=5 "$@"
