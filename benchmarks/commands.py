#!/usr/bin/env python3
"""Times each command and API call on a small and a large input, and prints a table of wall-clock seconds.

The targets take next to no time, so a figure is the tuner's own cost. It needs two free cores.
KEEP names a folder in which the inputs and results stay.
"""
import os
import signal
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TUNER = str(ROOT / "bin/tuner")
JAR = str(ROOT / "tuner/target/tuner.jar")


@dataclass(frozen=True)
class Size:
    name: str
    parameters: int
    instances: int
    guided_runs: int
    cheap_runs: int
    cities: int
    arms: int
    lines: int


SIZES = [Size("small", 4, 10, 100, 200, 100, 2, 10), Size("large", 30, 2000, 2500, 50_000, 100_000, 20, 10_000)]

TARGET = """
import json, random, sys
for line in sys.stdin:
    run = json.loads(line)
    values = run["parameters"].values()
    cost = 1 + sum((x - 0.3) ** 2 / (1 + i) for i, x in enumerate(values))
    print(json.dumps({"cost": cost + random.Random(run["seed"] + cost).random() / 10}))
"""

CLIENT = """
import subprocess, sys
serve = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
subprocess.run([sys.executable, "-u", "target.py"], stdin=serve.stdout, stdout=serve.stdin, check=True)
sys.exit(serve.wait())
"""

PYTHON = """
import sys, antrace
call, parameters, runs = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
space = {f"x{i}": antrace.real(0, 1) for i in range(parameters)}
cost = lambda trial: 1 + sum((x - 0.3) ** 2 for x in trial.values()) + trial.seed % 97 / 1000
settings = {"strategy": "classic"}
if call == "tune":
    antrace.tune(cost, space, runs=runs, settings=settings, progress=False).runs
else:
    with antrace.Tuning(space, runs=runs, settings=settings) as tuning:
        while not tuning.finished:
            for trial in list(tuning):
                tuning.tell(trial, cost(trial))
"""

JAVA = """
import antrace.aco.*;
import antrace.api.*;
import java.nio.file.Path;

public class Calls {
    public static void main(String[] arguments) {
        if (arguments[0].equals("solve")) {
            Solver.of("focused").tours(100).solve(Problem.read(Path.of(arguments[1])));
            return;
        }
        Space space = new Space();
        for (int i = 0; i < Integer.parseInt(arguments[1]); i++) space = space.real("x" + i, 0, 1);
        int runs = Integer.parseInt(arguments[2]);
        if (arguments[0].equals("race")) {
            Tuner.of(space, trial -> trial.real("x0") + trial.seed() % 97).set("strategy", "classic").race(runs).runs();
            return;
        }
        try (Tuning tuning = Tuner.of(space).set("strategy", "classic").start(runs)) {
            while (!tuning.isFinished()) {
                for (PendingTrial trial : tuning.ask()) tuning.tell(trial.id(), trial.real("x0") + trial.seed() % 97);
            }
        }
    }
}
"""


def run(*words: object) -> None:
    done = subprocess.run([str(word) for word in words], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if done.returncode != 0:
        sys.exit(f"{words}: {done.stderr[-2000:]}")


def first_page(folder: str) -> None:
    with subprocess.Popen(
        [TUNER, "watch", folder], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as watch:
        assert watch.stdout is not None
        address = next(word for word in watch.stdout.readline().split() if word.startswith("http"))
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address).read()
        watch.send_signal(signal.SIGTERM)


def write_inputs(size: Size) -> None:
    names = [f"x{i}" for i in range(size.parameters)]
    space = "parameters:\n" + "".join(f"  {name}: {{type: real, range: [0, 1], default: 0.9}}\n" for name in names)
    train = [f"i{i}" for i in range(size.instances)]
    instances = f"instances: {{train: {{text: {train}}}, test: {{text: {[f't{i}' for i in range(30)]}}}}}\n"
    rest = f"{space}{instances}budget: {{runs: {size.guided_runs}}}\n"
    program = "{command: [python3, target.py], protocol: json-lines}"
    arms = "".join(
        f"  a{i}: {{target: {program}, parameters: {{x: {{type: real, range: [0, 1], default: {i / size.arms}}}}}}}\n"
        for i in range(size.arms)
    )
    files = {
        "target.py": TARGET,
        "client.py": CLIENT,
        "calls.py": PYTHON,
        "Calls.java": JAVA,
        "s.yaml": f"target: {program}\n{rest}",
        "served.yaml": rest,
        "study.yaml": f"arms:\n{arms}repetitions: {size.arms}\n{instances}",
        "log": "".join(f"best {1e6 - i} after {i + 1} steps\n" for i in range(size.lines)),
        "progress.yaml": "target: {command: [sh, -c, 'cat log', '{parameters}'],"
        " progress: 'best (?<cost>\\S+) after (?<work>\\d+)'}\n" + space + "budget: {runs: 100}\n",
        "parameters.txt": "".join(f'p{i} "--p{i} " r (0, 1)\n' for i in range(30 * size.parameters)),
        "many.csv": "x0\n" + "".join(f"{i / 1000}\n" for i in range(10 * size.arms)),
    }
    for name, text in files.items():
        Path(name).write_text(text)
    Path("data").mkdir()
    for name in train:
        Path("data", f"{name}.txt").write_text(name)
    run("javac", "-cp", JAR, "Calls.java")


def rows(size: Size) -> list[tuple[str, Callable[[], None]]]:
    def tuner(*words: object) -> Callable[[], None]:
        return lambda: run(TUNER, *words)

    def api(*words: object) -> Callable[[], None]:
        return lambda: run(*words, size.parameters, size.cheap_runs)

    cities = f"uniform-{size.cities}-1-1.tsp"
    cheap = ["--budget", size.cheap_runs]
    java = ["java", "-cp", f"{JAR}:.", "Calls"]
    return [
        ("`--help`, and `algorithms`", tuner("--help" if size.name == "small" else "algorithms")),
        ("`init`", tuner("init", "--out", "new.yaml", "--", "cat", "data/i0.txt")),
        ("`import`", tuner("import", "parameters.txt")),
        ("`check`", tuner("check", "s.yaml")),
        ("`race`, guided", tuner("race", "s.yaml", "--out", "guided")),
        ("The same command again", tuner("race", "s.yaml", "--out", "guided")),
        ("The same with 20 more runs", tuner("race", "s.yaml", "--out", "guided", "--budget", size.guided_runs + 20)),
        ("`explain`", tuner("explain", "guided")),
        ("`report --figures`", tuner("report", "guided", "--figures")),
        ("`race`, classic", tuner("race", "s.yaml", "--out", "classic", "--strategy", "classic", *cheap)),
        ("`evolve`", tuner("evolve", "s.yaml", "--out", "evolve", *cheap)),
        ("`status` of that", tuner("status", "evolve")),
        ("`report` of that", tuner("report", "evolve")),
        ("`watch` of that, to its first page", lambda: first_page("evolve")),
        ("`select` from that", tuner("select", "evolve", "i0")),
        ("`race` with progress lines", tuner("race", "progress.yaml", "--strategy", "random", "--workers", 1)),
        ("`test`", tuner("test", "s.yaml", "many.csv")),
        ("`study`", tuner("study", "study.yaml", "--out", "study")),
        ("`report` of the study", tuner("report", "study")),
        (
            "`serve`",
            lambda: run("python3", "client.py", TUNER, "serve", "served.yaml", "--set", "strategy=classic", *cheap),
        ),
        ("`instances generate`", tuner("instances", "generate", "--cities", size.cities)),
        ("`solve`", tuner("solve", cities, "--algorithm", "focused", "--tours", 100, "--tour", "best.tour")),
        ("`evaluate`", tuner("evaluate", cities, "best.tour")),
        ("Java `Solver.solve`", lambda: run(*java, "solve", cities)),
        ("Java `Tuner.race`", api(*java, "race")),
        ("Java `ask` and `tell`", api(*java, "ask")),
        ("Python `tune`", api("python3", "calls.py", "tune")),
        ("Python `ask` and `tell`", api("python3", "calls.py", "ask")),
    ]


def main() -> None:
    run(TUNER, "--version")
    os.environ["PYTHONPATH"] = str(ROOT / "python")
    table: dict[str, list[str]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for size in SIZES:
            os.chdir(tempfile.mkdtemp(dir=os.environ.get("KEEP", scratch), prefix=size.name))
            write_inputs(size)
            for name, call in rows(size):
                start = time.monotonic()
                call()
                table.setdefault(name, []).append(f"{time.monotonic() - start:.1f}")
                print(size.name, name, table[name][-1], file=sys.stderr)
    print("| Seconds | Small | Large |\n|---|--:|--:|")
    for name, cells in table.items():
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
