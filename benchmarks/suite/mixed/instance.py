"""Three families of formulas for CaDiCaL, which take it similar numbers of conflicts."""
import runpy
from pathlib import Path


def dimacs(clauses):
    variables = max(abs(literal) for clause in clauses for literal in clause)
    return f"p cnf {variables} {len(clauses)}\n" + "".join(" ".join(map(str, c)) + " 0\n" for c in clauses)


def uniform(r):
    """Random 3-SAT at the threshold."""
    n = r.randint(80, 105)
    return dimacs([[r.choice((v, -v)) for v in r.sample(range(1, n + 1), 3)] for _ in range(round(4.26 * n))])


def factors(r):
    """The circuit of a multiplier, whose output is the product of two primes."""
    bits = r.randint(10, 11)
    primes = [p for p in range(2 ** (bits - 1), 2**bits) if all(p % d for d in range(2, 46))]
    clauses, count = [[-1]], 1 + 2 * bits

    def gate(function, *inputs):
        nonlocal count
        count += 1
        for row in range(2 ** len(inputs)):
            values = [row >> i & 1 for i in range(len(inputs))]
            clauses.append([-x if v else x for x, v in zip(inputs, values)] + [count if function(values) else -count])
        return count

    total = [1] * (2 * bits)
    for i in range(bits):
        carry = 1
        for j in range(bits):
            summands = total[i + j], gate(all, 2 + i, 2 + bits + j), carry
            total[i + j], carry = gate(lambda v: sum(v) % 2, *summands), gate(lambda v: sum(v) > 1, *summands)
        total[i + bits] = carry
    product = r.choice(primes) * r.choice(primes)
    return dimacs(clauses + [[x if product >> i & 1 else -x] for i, x in enumerate(total)])


families = {
    "squares": runpy.run_path(str(Path(__file__).parent.parent / "cadical" / "instance.py"))["make"],
    "uniform": uniform,
    "factors": factors,
}


def features(text):
    clauses = [line.split()[:-1] for line in text.splitlines()[1:]]
    literals = [literal for clause in clauses for literal in clause]
    variables = int(text.split()[2])
    return {
        "variables": variables,
        "clauses": len(clauses),
        "clauses_per_variable": len(clauses) / variables,
        "clause_length": len(literals) / len(clauses),
        "binary_share": sum(len(clause) == 2 for clause in clauses) / len(clauses),
        "negative_share": sum(literal[0] == "-" for literal in literals) / len(literals),
    }
