"""Tunes a function."""
import contextlib
import functools
import hashlib
import sys
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from types import CodeType
from typing import Any

from ._result import Result
from ._trial import Trial, evaluate
from ._tuning import Tuning


def tune(
    function: Callable[[Trial], Any],
    space: Mapping[str, Any],
    runs: int | None = None,
    *,
    workers: int = 1,
    executor: Executor | None = None,
    **options: Any,
) -> Result:
    """Calls the function with one trial after the other, and returns what the search has found.

    `workers` threads, or the executor, make that many runs at a time. The other options are those of `Tuning`.
    Ctrl-C ends the search, and returns the result so far.
    """
    options = {"progress": True, "version": fingerprint(function), **options}
    with Tuning(space, runs, outstanding=workers, **options) as tuning:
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


def fingerprint(function: Any) -> str:
    """Changes with the function's code and that of the functions beside it that it calls, so a resume can refuse other runs."""
    parts: list[object] = []
    seen = set()

    def add(item: Any) -> None:
        item = item.func if isinstance(item, functools.partial) else getattr(item, "__func__", item)
        code = getattr(item, "__code__", None) or getattr(type(item).__call__, "__code__", None)
        if isinstance(code, CodeType) and code not in seen:
            seen.add(code)
            describe(code, getattr(item, "__globals__", {}))

    def describe(code: CodeType, scope: Mapping[str, Any]) -> None:
        parts.extend([code.co_code, code.co_names])
        for constant in code.co_consts:
            if isinstance(constant, CodeType):
                describe(constant, scope)
            else:
                parts.append(sorted(map(repr, constant)) if isinstance(constant, frozenset) else constant)
        for name in code.co_names:
            if getattr(scope.get(name), "__globals__", None) is scope:
                add(scope[name])

    add(function)
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]
