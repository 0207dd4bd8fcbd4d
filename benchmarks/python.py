#!/usr/bin/env python3
"""Measures the Python package beside Optuna. Needs antrace, optuna and scikit-learn.

    python.py overhead                the time to the first trial, and for each trial of a function that does no work
    python.py model FIRST LAST        80 evaluations of scenarios/python/boosting.py, with each seed
"""
import runpy
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import antrace
import optuna

optuna.logging.set_verbosity(optuna.logging.WARNING)


def timed(tune: Callable[[Callable[[float], float]], object]) -> tuple[float, float]:
    """The seconds to the first trial, and the mean between two later ones."""
    start, calls = time.perf_counter(), []

    def function(x: float) -> float:
        calls.append(time.perf_counter())
        return x

    tune(function)
    return calls[0] - start, (calls[-1] - calls[0]) / (len(calls) - 1)


def overhead() -> None:
    def ours(runs: int, strategy: str) -> Callable[[Callable[[float], float]], object]:
        space, settings = {"x": antrace.real(0, 1)}, {"strategy": strategy}
        return lambda f: antrace.tune(lambda t: f(t["x"]) + t.seed % 9, space, runs, settings=settings, progress=False)

    def peer(runs: int, sampler: type) -> Callable[[Callable[[float], float]], object]:
        return lambda f: optuna.create_study(sampler=sampler()).optimize(lambda t: f(t.suggest_float("x", 0, 1)), runs)

    for name, tune in {
        "guided, 80": ours(80, "guided"),
        "TPE, 80": peer(80, optuna.samplers.TPESampler),
        "random, 5000": ours(5000, "random"),
        "Optuna's random, 5000": peer(5000, optuna.samplers.RandomSampler),
    }.items():
        first, each = map(statistics.median, zip(*(timed(tune) for _ in range(5))))
        print(f"{name}\t{first:.2f} s\t{1000 * each:.2f} ms")


def model(seed: int) -> None:
    """Prints each winner's mean score on ten further shuffles of the folds, and the tuning's seconds."""
    example = runpy.run_path(str(Path(__file__).parent.parent / "scenarios/python/boosting.py"))
    space = example["space"]
    default = {
        name: own.keys["default"] if isinstance(own, antrace.Parameter) else own[0] for name, own in space.items()
    }

    def score(values: dict[str, object], shuffle: int) -> float:
        return example["score"](antrace.Trial({"parameters": values, "seed": shuffle, "instance": None}))

    def suggest(trial: optuna.Trial, name: str, own: object) -> object:
        if not isinstance(own, antrace.Parameter):
            return trial.suggest_categorical(name, own)
        draw = trial.suggest_float if own.keys["type"] == "real" else trial.suggest_int
        return draw(name, *own.keys["range"], log=own.keys["log"])

    def tpe() -> dict[str, object]:
        study = optuna.create_study(direction="maximize", sampler=optuna.samplers.TPESampler(seed=seed))
        study.enqueue_trial(default)
        study.optimize(lambda trial: score({name: suggest(trial, name, own) for name, own in space.items()}, seed), 80)
        return study.best_params

    def guided() -> dict[str, object]:
        return antrace.tune(example["score"], space, 80, maximize=True, seed=seed, progress=False).best

    for name, tune in {"default": lambda: default, "guided": guided, "TPE": tpe}.items():
        start = time.perf_counter()
        winner = tune()
        seconds = time.perf_counter() - start
        print(name, seed, statistics.mean(score(winner, 1000 + i) for i in range(10)), seconds, sep="\t", flush=True)


if __name__ == "__main__":
    if sys.argv[1:] == ["overhead"]:
        overhead()
    elif len(sys.argv) == 4:
        for number in range(int(sys.argv[2]), int(sys.argv[3]) + 1):
            model(number)
    else:
        sys.exit(__doc__)
