#!/usr/bin/env python3
"""Tunes a benchmark with its instances' features, and scores the result on instances that the tuning never saw.

    portfolios.py FOLDER FIRST_SEED LAST_SEED BUDGET METHOD TUNER ARGUMENT...
    benchmarks/suite/portfolios.py benchmarks/suite/mixed 1 10 1000 portfolio bin/tuner race --strategy guided

METHOD is one of:
    single     one configuration, without features or families
    features   one configuration, with them
    portfolio  up to four, and a rule
    separate   one for each family, each with the whole budget
    folders    a portfolio, with three families that mean nothing

A benchmark without features of its own gets 20 of pure noise. Each line has the score and the number of members.
"""
import csv, random, runpy, statistics, sys, tempfile
from pathlib import Path

from suite import Benchmark

Traits = dict[str, str | float]
Parameters = dict[str, object]


class WithFeatures(Benchmark):
    def __init__(self, folder: str, work: str, budget: str, false_families: bool) -> None:
        self.traits: dict[str, Traits] = {}
        super().__init__(folder, work, budget)
        self.train = (self.work / "train.txt").read_text().split()
        if (self.folder / "features.csv").exists():
            for row in csv.DictReader((self.folder / "features.csv").read_text().splitlines()):
                self.traits[f"{self.folder}:{row.pop('column')}"] = dict(row)
        for instance in self.train + self.test:
            noise = random.Random(Path(instance).name)
            self.traits.setdefault(instance, {f"noise_{i}": noise.random() for i in range(20)})
            if false_families:
                self.traits[instance]["family"] = noise.choice("abc")
        with open(self.work / "features.csv", "w", newline="") as file:
            names = ["instance", *self.traits[self.train[0]]]
            csv.writer(file).writerows(
                [names, *([instance, *self.traits[instance].values()] for instance in self.train)]
            )

    def instances(self, numbers: range) -> list[str]:
        generator = self.folder / "instance.py"
        module = runpy.run_path(str(generator)) if generator.exists() else {}
        if "families" not in module:
            return super().instances(numbers)
        made = []
        for n in numbers:
            family, make = list(module["families"].items())[n % len(module["families"])]
            text = make(random.Random(f"{self.folder.name}-{n}"))
            made.append(str(self.work / f"{n}.{self.facts['extension']}"))
            Path(made[-1]).write_text(text)
            self.traits[made[-1]] = {"family": family, **module["features"](text)}
        return made

    def member(self, rule: dict, instance: str) -> int:
        while "question" in rule:
            question, traits = rule["question"], self.traits[instance]
            if "families" in question:
                holds = traits["family"] in question["families"]
            else:
                value = traits[question["feature"]]
                holds = question["or_missing"] if value == "" else float(value) <= question["limit"]
            rule = rule["yes" if holds else "no"]
        return rule["choice"]

    def choices(self, method: str, seed: int, command: list[str]) -> list[Parameters]:
        """The configuration for each test instance."""
        if method == "separate":
            winners = {}
            for family in sorted({self.traits[instance]["family"] for instance in self.train}):
                own = [instance for instance in self.train if self.traits[instance]["family"] == family]
                (self.work / "train.txt").write_text("\n".join(own) + "\n")
                winners[family] = self.winner(seed, command)
            return [winners[self.traits[instance]["family"]] for instance in self.test]
        features = ["--set", f"instances.features={self.work}/features.csv"]
        portfolio = [*features, "--set", "portfolio.size=4"]
        options = {"single": [], "features": features, "portfolio": portfolio, "folders": portfolio}[method]
        result = self.result(seed, command + options)
        if "rule" not in result:
            return [result["best"]["parameters"]] * len(self.test)
        members = {member["id"]: member["parameters"] for member in result["portfolio"]}
        return [members[self.member(result["rule"], instance)] for instance in self.test]


if __name__ == "__main__":
    if len(sys.argv) < 7:
        sys.exit(__doc__)
    folder, first, last, budget, method, *command = sys.argv[1:]
    with tempfile.TemporaryDirectory() as work:
        benchmark = WithFeatures(folder, work, budget, method == "folders")
        for seed in range(int(first), int(last) + 1):
            chosen = [benchmark.switches(parameters) for parameters in benchmark.choices(method, seed, command)]
            score = statistics.mean(benchmark.cost(i, switches) for i, switches in enumerate(chosen))
            print(benchmark.name, budget, method, seed, score, len(set(chosen)), sep="\t", flush=True)
