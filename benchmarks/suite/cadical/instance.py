def make(r):
    """A Latin square with holes, near the share of holes at which completing it is hardest."""
    n = r.randint(26, 33)
    square = [[(row + column) % n for column in range(n)] for row in range(n)]
    for _ in range(40 * n):
        # Swapping two rows along a cycle of their symbols keeps the square Latin, and so does transposing it.
        square = [list(line) for line in zip(*square)]
        a, b = r.sample(square, 2)
        cycle = [r.randrange(n)]
        while a.index(b[cycle[-1]]) != cycle[0]:
            cycle.append(a.index(b[cycle[-1]]))
        for column in cycle:
            a[column], b[column] = b[column], a[column]
    rows, columns = r.sample(range(n), n), r.sample(range(n), n)
    holes = {(rows[i], columns[(i + k) % n]) for i in range(n) for k in range(round(1.6 * n**0.55) + 1)}
    groups, variables = {}, 0
    for row, column in sorted(holes):
        in_row = {square[row][c] for c in range(n) if (row, c) in holes}
        for symbol in sorted(in_row & {square[q][column] for q in range(n) if (q, column) in holes}):
            variables += 1
            for key in ("cell", row, column), ("row", row, symbol), ("column", column, symbol):
                groups.setdefault(key, []).append(variables)
    clauses = [*groups.values(), *([-u, -v] for group in groups.values() for u in group for v in group if u < v)]
    return f"p cnf {variables} {len(clauses)}\n" + "".join(" ".join(map(str, c)) + " 0\n" for c in clauses)
