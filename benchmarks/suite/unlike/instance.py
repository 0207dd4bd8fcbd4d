"""Three families of satisfiable formulas for CaDiCaL, on which random configurations rank very differently."""
import runpy
from pathlib import Path

mixed = runpy.run_path(str(Path(__file__).parent.parent / "mixed" / "instance.py"))
dimacs, features = mixed["dimacs"], mixed["features"]


def colouring(r):
    """Three colours for a random graph that has a hidden colouring."""
    n = r.randint(200, 250)
    hidden, edges = [r.randrange(3) for _ in range(n)], set()
    while len(edges) < 2.35 * n:
        a, b = sorted(r.sample(range(n), 2))
        if hidden[a] != hidden[b]:
            edges.add((a, b))
    clauses = [[3 * a + i for i in (1, 2, 3)] for a in range(n)]
    return dimacs(clauses + [[-3 * a - i, -3 * b - i] for a, b in sorted(edges) for i in (1, 2, 3)])


def sparse(r):
    """Random 3-SAT with a hidden solution in which three quarters of the variables are false."""
    n = r.randint(100, 125)
    hidden, clauses = [r.random() < 0.25 for _ in range(n + 1)], []
    while len(clauses) < 4.3 * n:
        clause = [r.choice((v, -v)) for v in r.sample(range(1, n + 1), 3)]
        satisfied = sum((literal > 0) == hidden[abs(literal)] for literal in clause)
        # With fewer clauses that are satisfied several times, the signs do not give the solution away.
        if satisfied and r.random() < 0.62 ** (satisfied - 1):
            clauses.append(clause)
    return dimacs(clauses)


families = {"squares": mixed["families"]["squares"], "colouring": colouring, "sparse": sparse}
