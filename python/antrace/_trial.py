"""A trial and its reply. As a script, this is the long-lived worker of a scenario's `python` target.

The tuner's jar holds a copy, so it imports nothing else of the package.
"""
import functools
import importlib.util
import json
import os
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

# A reply must stay below the limit of 64 KB, even if each character needs an escape.
LONGEST_TEXT = 2500


class Trial(Mapping[str, Any]):
    """One run to make: a mapping of the active parameters, so `Model(**trial)` works."""

    def __init__(self, request: Mapping[str, Any]) -> None:
        self.parameters: dict[str, Any] = request["parameters"]
        self.id: str = request.get("id", "")
        self.instance: Any = request["instance"]
        self.seed: int = request["seed"]
        self.cutoff: float | None = request.get("cutoff")
        self.fidelity: float | None = request.get("fidelity")

    def __getitem__(self, name: str) -> Any:
        if name not in self.parameters:
            raise KeyError(f"{name} is inactive in this trial, or is no parameter. Active are: {', '.join(self)}")
        return self.parameters[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.parameters)

    def __len__(self) -> int:
        return len(self.parameters)

    def __repr__(self) -> str:
        return f"Trial({self.parameters!r}, instance={self.instance!r}, seed={self.seed})"


def reply(result: Any, objectives: Sequence[str]) -> dict[str, Any]:
    """The reply for a cost, a dict of named outputs, a tuple of the objectives, or an exception."""
    if isinstance(result, BaseException):
        frames = result.__traceback__
        own = frames.tb_next if frames and frames.tb_frame.f_code is evaluate.__code__ else frames
        return {
            "error": f"{type(result).__name__}: {result}"[:LONGEST_TEXT],
            "traceback": "".join(traceback.format_exception(type(result), result, own or frames))[-LONGEST_TEXT:],
        }
    if hasattr(result, "items"):
        result = dict(result.items())
    elif objectives:
        if not hasattr(result, "__len__") or len(result) != len(objectives):
            raise TypeError(f"the result is {result!r}. Return a dict or a tuple with {', '.join(objectives)}.")
        result = dict(zip(objectives, result))
    if isinstance(result, Mapping):
        outputs = {str(name): float(value) for name, value in result.items() if is_number(value)}
        return {"objectives": outputs, **({"cost": outputs["cost"]} if "cost" in outputs else {})}
    if result is not None and not hasattr(result, "__float__"):
        raise TypeError(f"the result is {result!r}. Return a number.")
    return {"cost": None if result is None else float(result)}


def is_number(value: Any) -> bool:
    return hasattr(value, "__float__") and getattr(value, "ndim", 0) == 0


def evaluate(function: Callable[[Trial], Any], trial: Trial, objectives: Sequence[str]) -> dict[str, Any]:
    try:
        return reply(function(trial), objectives)
    except Exception as error:
        return reply(error, objectives)


def load(arguments: list[str]) -> Any:
    """Takes a file, or -m and a module, off the arguments, and imports it as `python` would run it."""
    first = arguments.pop(0)
    if first == "-m":
        sys.path[0] = os.getcwd()
        return importlib.import_module(arguments.pop(0))
    sys.path[0] = os.path.dirname(first)
    spec = importlib.util.spec_from_file_location(os.path.basename(first).removesuffix(".py"), first)
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(spec.name, module)
    spec.loader.exec_module(module)
    return module


def work(arguments: list[str]) -> None:
    # Whatever the function or a library prints or reads must not touch the protocol.
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    del sys.argv[1:]
    module = load(arguments)
    function: Any = functools.reduce(getattr, arguments[0].split("."), module)
    for line in requests:
        print(json.dumps(evaluate(function, Trial(json.loads(line)), arguments[1:])), file=replies, flush=True)


if __name__ == "__main__":
    work(sys.argv[1:])
