"""PythonIT runs these against the installed wheel. In a checkout: PYTHONPATH=python python3 -m unittest discover python/tests"""
import contextlib
import io
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from unittest import mock

import antrace

SPACE = {"x": antrace.real(-5, 5, default=-4)}


def bowl(trial):
    return (trial["x"] - 2) ** 2


def tune(*arguments, **options):
    return antrace.tune(*arguments, progress=False, **options)


def servers(client):
    found = []
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        with contextlib.suppress(OSError):
            found += [file] if f"--client={client}\0".encode() in file.read_bytes() else []
    return found


class TuneTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def tearDown(self):
        self.assertEqual(servers(os.getpid()), [])

    def test_values_keep_their_types(self):
        values = [None, "null", 1, "1", True, 1.5, 1e-5, "", "é\u00a0😀", (3, 4), len, float("inf")]
        space = {"v": values, "n": range(8, 65, 8), "r": antrace.real(1, 9, step=1), "fixed": Path("a")}
        space["d"] = antrace.integer(1, 9, when="n > 32")
        seen = []

        def function(trial):
            seen.append(trial)
            return abs(trial["n"] - 40) + (trial["v"] != (3, 4))

        result = tune(function, space, runs=120, deterministic=True, initial=[{"v": value} for value in values])

        self.assertEqual({id(trial["v"]) for trial in seen}, set(map(id, values)))
        for trial in seen:
            self.assertEqual((type(trial["n"]), type(trial["r"]), "d" in trial), (int, float, trial["n"] > 32))
        self.assertEqual([result.best[name] for name in ("v", "n", "fixed")], [(3, 4), 40, Path("a")])
        self.assertEqual({id(run["v"]) for run in result.runs}, set(map(id, values)))
        self.assertIn("<html", result.report.read_text())

    def test_an_exception_is_a_failed_run_with_its_traceback(self):
        def function(trial):
            return -bowl(trial) if trial["x"] < 3 else 1 / 0

        with contextlib.redirect_stderr(io.StringIO()) as shown:
            result = antrace.tune(function, SPACE, runs=60, maximize=True, initial=[{"x": 4}])

        failed = [run for run in result.runs if run["status"] == "failed"]
        self.assertIn("in function", failed[0]["traceback"])
        self.assertIn("ZeroDivisionError", failed[0]["reason"])
        self.assertAlmostEqual(result.best["x"], 2, delta=0.3)
        self.assertIn("of 60 runs", shown.getvalue())
        with self.assertRaisesRegex(RuntimeError, "(?s)all failed.*KeyError"):
            tune(lambda trial: trial["y"], SPACE, runs=60)

    def test_workers_do_not_change_the_result(self):
        threads = set()

        def function(trial):
            threads.add(threading.get_ident())
            time.sleep(0.001 * (trial.seed % 7))
            return bowl(trial)

        alone = tune(bowl, SPACE, runs=40)
        self.assertEqual(tune(function, SPACE, runs=40, workers=3).best, alone.best)
        self.assertEqual(len(threads), 3)
        with ProcessPoolExecutor(2) as pool:
            self.assertEqual(tune(bowl, SPACE, runs=40, workers=2, executor=pool).best, alone.best)

    def test_instances_objectives_and_constraints(self):
        instances = [[i] for i in range(12)]

        def function(trial):
            self.assertTrue(any(trial.instance is own for own in instances))
            return {"error": bowl(trial) + trial.instance[0], "speed": -trial["x"], "memory": trial["x"], "log": "text"}

        goals = {"error": "min", "speed": "max"}
        result = tune(
            function, SPACE, 150, instances=instances, test=0.5, objectives=goals, constraints=["memory <= 1"]
        )

        self.assertTrue(result.meets_constraints)
        self.assertGreater(len(result.front), 2)
        self.assertTrue(all(member["parameters"]["x"] <= 1 for member in result.front))
        self.assertTrue(all(run["error"] == bowl(run) + run["instance"][0] for run in result.runs))
        self.assertEqual({run["phase"] for run in result.runs}, {"train", "test"})

    def test_ctrl_c_keeps_the_runs_and_the_tuning_resumes(self):
        calls = []

        def function(trial):
            calls.append(trial)
            if len(calls) == 26:
                os.kill(os.getpid(), signal.SIGINT)
            return bowl(trial)

        with contextlib.redirect_stderr(io.StringIO()):
            stopped = tune(function, SPACE, runs=60, folder=self.folder)
        resumed = tune(function, SPACE, runs=60, folder=self.folder)

        self.assertEqual((stopped.finished, len(stopped.runs), resumed.finished), (False, 25, True))
        self.assertEqual(len(calls), len(resumed.runs) + 1)
        self.assertEqual(resumed.best, tune(bowl, SPACE, runs=60).best)
        with self.assertRaisesRegex(ValueError, r'(?s)has changed.*version="\w+".*restart=True'):
            tune(lambda trial: -bowl(trial), SPACE, runs=60, folder=self.folder)

    def test_a_resume_notices_other_data_and_accepts_other_code_with_the_same_costs(self):
        def around(centre):
            return lambda trial: (trial["x"] - centre) ** 2

        first = tune(around(2), SPACE, runs=30, folder=self.folder)
        with self.assertRaisesRegex(ValueError, "has changed"):
            tune(around(3), SPACE, runs=30, folder=self.folder)
        longer = tune(bowl, SPACE, runs=50, folder=self.folder)
        self.assertEqual(longer.runs[: len(first.runs)], first.runs)

    def test_held_out_instances_stay_apart_from_training_ones_of_the_same_name(self):
        train, test = {"a": 1, "b": 2}, {"a": 10, "b": 20}
        result = tune(lambda trial: trial.instance + bowl(trial), SPACE, runs=30, instances=train, test=test)
        seen = {(run["phase"], round(run["cost"] - bowl(run))) for run in result.runs}
        self.assertEqual(seen, {("train", 1), ("train", 2), ("test", 10), ("test", 20)})

    def test_ask_and_tell_in_any_order_and_after_a_restart(self):
        with antrace.Tuning(SPACE, runs=40, folder=self.folder) as tuning:
            first, *outstanding = tuning
            tuning.tell(first, bowl(first))
            for trial in first, "unknown":
                with self.assertRaises(ValueError):
                    tuning.tell(trial, 0)
        with antrace.Tuning(SPACE, runs=40, folder=self.folder) as tuning:
            while not tuning.finished:
                for trial in reversed(outstanding):
                    tuning.tell(trial.id, bowl(trial))
                outstanding = list(tuning)

        self.assertEqual(tuning.result().best, tune(bowl, SPACE, runs=40).best)

    def test_mistakes_are_named(self):
        with self.assertRaisesRegex(ValueError, "^y: "):
            tune(bowl, {**SPACE, "y": antrace.real(0, 1, log=True)}, runs=40)
        with self.assertRaisesRegex(TypeError, "ambiguous"):
            tune(bowl, {"x": (0, 1)}, runs=40)
        with mock.patch.dict(os.environ, JAVA_HOME=str(self.folder)), self.assertRaisesRegex(RuntimeError, "Java 17"):
            tune(bowl, SPACE, runs=40)

    def test_no_java_outlives_a_killed_python_whose_child_holds_the_pipe(self):
        code = """import antrace, os, time
tuning = antrace.Tuning({'x': antrace.real(0, 1)}, runs=40)
if os.fork():
    os.kill(os.getpid(), 9)
time.sleep(30)"""
        environment = {**os.environ, "TMPDIR": str(self.folder)}
        client = subprocess.Popen([sys.executable, "-c", code], start_new_session=True, env=environment)
        self.addCleanup(os.killpg, client.pid, 9)
        self.assertEqual(client.wait(), -9)
        deadline = time.monotonic() + 20
        while servers(client.pid):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.1)

    def test_serve_speaks_the_lines_of_a_long_lived_program(self):
        scenario = self.folder / "s.yaml"
        scenario.write_text("parameters: {x: {type: real, range: [-5, 5]}}\nbudget: {runs: 40}\n")
        command = [sys.executable, "-m", "antrace", "serve", scenario, "--out", self.folder / "out", "--quiet"]
        refused = subprocess.run(command, input="a log\n{'cost': 1}\n", capture_output=True, text=True)
        with subprocess.Popen(command, stdin=-1, stdout=-1, stderr=-1, text=True) as server:
            for line in server.stdout:
                print(json.dumps({"cost": bowl(json.loads(line)["parameters"])}), file=server.stdin, flush=True)
            self.assertIn("Winner", server.stderr.read())

        self.assertEqual((refused.returncode, server.returncode), (2, 0))
        self.assertIn("standard input:2:", refused.stderr)
        self.assertAlmostEqual(
            json.loads((self.folder / "out/result.json").read_text())["best"]["parameters"]["x"], 2, delta=0.5
        )
