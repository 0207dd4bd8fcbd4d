# Turns the runs.csv of castes-migration.yaml into the thesis's Tables 4.10 and 4.11. As there, a cell pools the pairs of
# runs of all configurations with as many castes. It gives by how many percent jump's tours are shorter than const's,
# with the standard error. A star marks three standard errors, which is about the 5% level for 22 cells together.
{ sub(/\r$/, "") }
NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
{
  arm = $column["arm"]; instance = $column["instance"]
  if (!(instance in seen)) { seen[instance]; instances[++count] = instance }
  isTwin = sub(/-twin$/, "", arm)
  pair = (arm ~ /quads/ ? "Four" : "Two") " castes, " $1 SUBSEP instance SUBSEP arm SUBSEP $column["seed"]
  if (isTwin) twin[pair] = $column["cost"]; else jump[pair] = $column["cost"]
}
END {
  for (pair in jump) {
    split(pair, part, SUBSEP); cell = part[1] SUBSEP part[2]
    gain = 100 * (twin[pair] - jump[pair]) / twin[pair]
    n[cell]++; sum[cell] += gain; squares[cell] += gain * gain
  }
  printf "|"; for (i = 1; i <= count; i++) printf " | %s", instances[i]; printf " |\n|---"
  for (i = 1; i <= count; i++) printf "|---"; print "|"
  split("Two castes, no local search;Two castes, 3-opt;Four castes, no local search;Four castes, 3-opt", rows, ";")
  for (row = 1; row <= 4; row++) {
    printf "| %s", rows[row]
    for (i = 1; i <= count; i++) {
      cell = rows[row] SUBSEP instances[i]
      if (!(cell in n)) { printf " |"; continue }
      mean = sum[cell] / n[cell]; error = sqrt((squares[cell] / n[cell] - mean * mean) / (n[cell] - 1))
      printf " | %+.2f ± %.2f%s", mean, error, (mean * mean > 9 * error * error ? " \\*" : "")
    }
    print " |"
  }
}
