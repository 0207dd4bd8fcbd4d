"""Tunes a function."""
import contextlib
import os
import sys
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from typing import Any

from ._fingerprint import fingerprint
from ._result import Result
from ._trial import Trial, evaluate
from ._tuning import Tuning


def tune(
    function: Callable[[Trial], Any],
    space: Mapping[str, Any],
    runs: int | None = None,
    *,
    workers: int | None = None,
    executor: Executor | None = None,
    **options: Any,
) -> Result:
    """Calls the function with one trial after the other, and returns what the search has found.

    `workers` threads, or the executor, make that many runs at a time. The other options are those of `Tuning`.
    Ctrl-C ends the search, and returns the result so far.
    """
    if workers is None:
        workers = 1 if executor is None else int(getattr(executor, "_max_workers", os.cpu_count() or 1))
    options.setdefault("progress", True)
    code = fingerprint(function, space, options.get("instances"), options.get("test"))
    with Tuning(space, runs, _outstanding=workers, _code=code, **options) as tuning:
        try:
            if workers == 1 and executor is None:
                for trial in tuning:
                    tuning._reply(trial.id, evaluate(function, trial, tuning.objectives))
            else:
                side_by_side(tuning, function, workers, executor)
        except KeyboardInterrupt:
            tuning.close()
            if tuning._result is None:
                raise
            print("Interrupted. The result has the runs so far.", file=sys.stderr)
    return tuning.result()


def side_by_side(tuning: Tuning, function: Callable[[Trial], Any], workers: int, executor: Executor | None) -> None:
    running: dict[Future[dict[str, Any]], str] = {}
    with contextlib.ExitStack() as stack:
        if executor is None:
            executor = ThreadPoolExecutor(workers)
            stack.callback(executor.shutdown, wait=False, cancel_futures=True)
        while not tuning.finished:
            running.update(
                {executor.submit(evaluate, function, trial, tuning.objectives): trial.id for trial in tuning}
            )
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                if not tuning.finished:
                    tuning._reply(running.pop(future), future.result())
