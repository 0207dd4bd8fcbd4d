"""Writes 40 knapsack problems into knapsacks/, and their optima, found by dynamic programming, into optima.csv."""
import random
from pathlib import Path

Path("knapsacks").mkdir(exist_ok=True)
rows = ["instance,best_known"]
for number in range(40):
    rng = random.Random(number)
    weights = [rng.randint(20, 200) for _ in range(30)]
    values = [weight + 20 + rng.randint(-2, 2) for weight in weights]
    capacity = sum(weights) // 2
    best = [0] * (capacity + 1)
    for weight, value in zip(weights, values):
        best = [
            max(best[room], best[room - weight] + value) if room >= weight else best[room] for room in range(len(best))
        ]
    lines = ["Maximize", " + ".join(f"{value} x{i}" for i, value in enumerate(values)), "Subject To"]
    lines += [" + ".join(f"{weight} x{i}" for i, weight in enumerate(weights)) + f" <= {capacity}", "Binary"]
    Path(f"knapsacks/{number}.lp").write_text("\n".join([*lines, *(f"x{i}" for i in range(len(values))), "End", ""]))
    rows.append(f"{number}.lp,{best[-1]}")
Path("optima.csv").write_text("\n".join(rows) + "\n")
