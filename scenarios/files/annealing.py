"""A solver that knows nothing of tuners: it reads config.json, anneals a tour of random cities, and writes result.json."""
import json
import math
import random
import sys
from pathlib import Path

config = json.loads(Path(sys.argv[1]).read_text())
world, rng = random.Random(config["problem"]), random.Random(config["seed"])
tour = [(world.random(), world.random()) for _ in range(50)]
schedule = config["schedule"]
for step in range(6000):
    done = step / 6000
    temperature = schedule["start"] * (schedule["decay"] ** done if schedule["shape"] == "geometric" else 1.001 - done)
    i = rng.randrange(1, len(tour) - 1)
    j = rng.randrange(i + 1, min(len(tour), i + config["reach"] + 1))
    a, b, c, d = tour[i - 1], tour[i], tour[j], tour[(j + 1) % len(tour)]
    change = math.dist(a, c) + math.dist(b, d) - math.dist(a, b) - math.dist(c, d)
    if change < 0 or rng.random() < math.exp(-change / temperature):
        tour[i : j + 1] = reversed(tour[i : j + 1])
length = sum(map(math.dist, tour, tour[1:] + tour[:1]))
Path(config["output"]).write_text(json.dumps({"stats": {"length": length}, "tour": tour}))
