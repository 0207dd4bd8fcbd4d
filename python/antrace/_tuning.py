"""Ask and tell."""
import os
import re
import shutil
import tempfile
import weakref
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._progress import Progress
from ._result import Result
from ._server import Server, warn
from ._space import Space, given, label, text
from ._trial import Trial, reply

MOST_OUTSTANDING = 4096


class Scratch:
    """A temporary folder that lasts while anything refers to it."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="antrace-"))
        weakref.finalize(self, remove, self.path, os.getpid())


def remove(path: Path, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)


class Tuning:
    """A tuning whose runs you make yourself. docs/python.md explains the options.

    >>> with antrace.Tuning(space, runs=80) as tuning:
    ...     for trial in tuning:
    ...         tuning.tell(trial, cost(trial))
    >>> tuning.result().best
    """

    def __init__(
        self,
        space: Mapping[str, Any],
        runs: int | None = None,
        *,
        seconds: float | None = None,
        maximize: bool = False,
        instances: Iterable[Any] | None = None,
        test: Iterable[Any] | float | None = None,
        objectives: Sequence[str] | Mapping[str, str] = (),
        constraints: Sequence[str] | str = (),
        measures: Sequence[str] = (),
        forbidden: Sequence[str] | str = (),
        initial: Sequence[Mapping[str, Any]] | Mapping[str, Any] = (),
        deterministic: bool = False,
        seed: int = 1,
        folder: str | os.PathLike[str] | None = None,
        restart: bool = False,
        version: str | None = None,
        warm_start: str | os.PathLike[str] | None = None,
        settings: Mapping[str, Any] | None = None,
        progress: bool = False,
        _outstanding: int = MOST_OUTSTANDING,
        _code: str | None = None,
    ) -> None:
        if isinstance(objectives, str) or isinstance(measures, str):
            raise ValueError("objectives and measures are lists of names. For a single objective, just return it.")
        if instances is None and not isinstance(test, (int, type(None))):
            raise ValueError("test: without instances, give the number of new seeds on which the winner is tested.")
        self.objectives = list(objectives)
        self._space, self._scratch, self._progress = Space(space), Scratch(), Progress(progress)
        self._folder = Path(folder).absolute() if folder else self._scratch.path / "tuning"
        self._instances: dict[str, Any] = {}
        self._ready: deque[Trial] = deque()
        self._result: Result | None = None
        self._ended = False
        scenario = given(
            parameters=self._space.keys(),
            target=given(
                maximize=maximize or None,
                deterministic=deterministic,
                version=version,
                **outputs(objectives, [constraints] if isinstance(constraints, str) else constraints, measures),
            ),
            forbidden=forbidden or None,
            initial=[self._space.encoded(own) for own in ([initial] if isinstance(initial, Mapping) else initial)]
            or None,
            instances=self._listed(instances, test),
            test={"repetitions": test} if instances is None and test is not None else None,
            budget=given(runs=runs, wall_seconds=seconds),
            seed=seed,
            workers=_outstanding,
            warm_start=Path(warm_start) if warm_start else None,
        )
        for key, value in (settings or {}).items():
            *path, last = key.split(".")
            section = scenario
            for step in path:
                section = section.setdefault(step, {})
            section[last] = value
        options = ["--out", str(self._folder), *["--restart"] * restart, *([f"--code={_code}"] if _code else [])]
        self._server = Server(scenario, options, self._scratch.path)
        self._listen()

    @property
    def finished(self) -> bool:
        return self._result is not None and self._result.finished

    def ask(self) -> Trial | None:
        """The next trial. None if the tuning has ended, or first needs the results of outstanding trials."""
        return self._ready.popleft() if self._ready else None

    def __iter__(self) -> Iterator[Trial]:
        """The trials, for as long as `ask` has one."""
        while (trial := self.ask()) is not None:
            yield trial

    def tell(self, trial: Trial | str, result: Any) -> None:
        """Tells a trial, or its id, what a tuned function would return. An exception is a failed run."""
        self._reply(trial if isinstance(trial, str) else trial.id, reply(result, self.objectives))

    def result(self) -> Result:
        """The result. Before the end, this closes the tuning, and gives the best configuration so far."""
        self.close()
        if self._result is None:
            raise RuntimeError("No trial has a result yet.")
        return self._result

    def close(self) -> None:
        """Writes the report so far, and ends the Java process. With a `folder`, the tuning can be resumed."""
        try:
            if not self._ended:
                self._server.stop()
            while not self._ended:
                self._listen()
        finally:
            self._ended = True
            self._ready.clear()
            self._server.kill()

    def __enter__(self) -> "Tuning":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _reply(self, trial: str, message: Mapping[str, Any]) -> None:
        if self._ended:
            raise RuntimeError("This tuning has ended.")
        self._ready = deque(own for own in self._ready if own.id != trial)
        self._server.send({"id": trial, **message})
        self._listen()

    def _listen(self) -> None:
        """Reads until the tuner waits for a reply, or ends."""
        refusal = None
        try:
            while (line := self._server.receive()) is not None and "waiting" not in line:
                if "id" in line:
                    values = {
                        "parameters": self._space.decoded(line["parameters"]),
                        "instance": self._instances.get(line["instance"]),
                    }
                    self._ready.append(Trial({**line, **values}))
                elif "result" in line:
                    self._result = Result(line, self._space, self._instances.get, self._folder, self._scratch)
                elif "note" in line:
                    self._progress.note(line["note"])
                elif "warning" in line:
                    self._progress.erase()
                    warn(self._server.reworded(line["warning"]))
                refusal = line.get("refused", refusal)
        except (ValueError, RuntimeError):
            self._ended = True
            self._progress.erase()
            raise
        self._ended = line is None
        if line is None:
            self._progress.erase()
        else:
            self._progress.advanced(line["waiting"])
        if refusal:
            raise ValueError(refusal)

    def _named(self, wanted: str, instance: Any) -> str:
        """A name that stands for no other instance."""
        name = wanted
        while (known := self._instances.setdefault(name, instance)) is not instance:
            if isinstance(known, (str, int, float, Path)) and type(known) is type(instance) and known == instance:
                break
            name = f"{wanted} #{len(self._instances) + 1}"
        return name

    def _listed(self, train: Iterable[Any] | None, test: Iterable[Any] | float | None) -> dict[str, Any] | None:
        """A scenario's `instances`. A mapping gives the instances their names."""
        if train is None:
            return None
        if isinstance(train, str) or isinstance(test, str):
            raise TypeError("The instances are one text. Give a list.")
        sets = {"train": train, **({"test": test} if isinstance(test, Iterable) else {})}
        listed: dict[str, Any] = {}
        for phase, own in sets.items():
            pairs = list(own.items()) if isinstance(own, Mapping) else [(one, one) for one in own]
            listed[phase] = {"text": [self._named(text(label(key)), instance) for key, instance in pairs]}
        return listed if test is None or "test" in sets else {**listed, "test": {"share": test}}


def outputs(
    objectives: Sequence[str] | Mapping[str, str], constraints: Sequence[str], measures: Sequence[str]
) -> dict[str, Any]:
    """A target's keys for them. Any further name in a constraint is a measure."""
    goals = dict(objectives) if isinstance(objectives, Mapping) else dict.fromkeys(objectives, "min")
    for name, goal in goals.items():
        if goal not in ("min", "max", "minimize", "maximize"):
            raise ValueError(f'{name}: {goal!r} is no direction. Write "min" or "max".')
    named = [name for limit in constraints for name in re.findall(r"(?<![\w.])[^\W\d][\w-]*", limit)]
    return given(
        objectives={name: {"from": "reported", "maximize": goal.startswith("max")} for name, goal in goals.items()}
        or None,
        measures={name: "reported" for name in [*measures, *named] if name not in (goals or ["cost"])} or None,
        constraints=list(constraints) or None,
    )
