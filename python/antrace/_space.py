"""Parameters, and the labels under which the tuner knows Python's values."""
import json
import math
import numbers
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

UNSET: Any = object()


@dataclass(frozen=True)
class Parameter:
    """Made by `real`, `integer` and `choice`. `keys` are those of a scenario's parameter."""

    keys: Mapping[str, Any]
    values: tuple[Any, ...] | None = None
    default: Any = UNSET


def real(
    low: float | str,
    high: float | str,
    *,
    log: bool = False,
    step: float | None = None,
    default: float | None = None,
    when: str | None = None,
) -> Parameter:
    """A float between two bounds, both included. `when` is a condition such as `kernel == "poly"`."""
    return Parameter(given(type="real", range=[low, high], log=log, step=step, default=default, when=when))


def integer(
    low: int | str,
    high: int | str,
    *,
    log: bool = False,
    step: int | None = None,
    default: int | None = None,
    when: str | None = None,
) -> Parameter:
    """An int between two bounds, both included."""
    return Parameter(given(type="integer", range=[low, high], log=log, step=step, default=default, when=when))


def choice(
    values: Iterable[Any], *, ordered: bool | None = None, default: Any = UNSET, when: str | None = None
) -> Parameter:
    """One of these objects, of any type. Three or more numbers in ascending order count as ordered."""
    if isinstance(values, (str, set, frozenset)):
        raise TypeError(f"{values!r} has no fixed order of values. Give a list.")
    items = tuple(values)
    if ordered is None:
        ordered = (
            len(items) > 2 and all(isinstance(item, numbers.Real) for item in items) and list(items) == sorted(items)
        )
    return Parameter(given(type="ordinal" if ordered else "categorical", when=when), items, default)


def given(**keys: Any) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value is not None}


def parameter(name: str, declared: Any) -> Parameter:
    """A list is a choice, a range an integer, and any other object a fixed value."""
    if isinstance(declared, Parameter):
        return declared
    if isinstance(declared, range) and len(declared) > 1 and declared.step > 0:
        return integer(declared[0], declared[-1], step=declared.step if declared.step > 1 else None)
    if isinstance(declared, (tuple, set, dict)) or hasattr(declared, "rvs"):
        raise TypeError(
            f"{name}: {declared!r} is ambiguous. Give antrace.real(low, high), antrace.integer(low, high) or a list."
        )
    is_list = isinstance(declared, (list, range)) or getattr(declared, "ndim", None) == 1
    return choice(declared if is_list else [declared])


class Labels:
    """JSON values that stand for objects. They stay the same from one process to the next, so that a tuning resumes."""

    def __init__(self, objects: Iterable[Any]) -> None:
        self.objects = list(objects)
        plain = [label(item) for item in self.objects]
        texts = [text(own) for own in plain]
        clashes = len(set(texts)) < len(texts)
        self.labels = [
            f"{own} #{i + 1}" if clashes and isinstance(own, str) and texts.count(own) > 1 else own
            for i, own in enumerate(plain)
        ]
        self.by_text = {text(own): item for own, item in zip(self.labels, self.objects)}

    def of(self, wanted: Any) -> Any:
        """The label of one of the objects."""
        pairs = list(zip(self.labels, self.objects))
        same = [own for own, item in pairs if item is wanted]
        equal = [own for own, item in pairs if type(item) is type(wanted) and label(item) == label(wanted)]
        return [*same, *equal, label(wanted)][0]

    def __getitem__(self, own: Any) -> Any:
        return self.by_text[text(own)]


def label(value: Any) -> Any:
    if getattr(value, "ndim", None) == 0 and hasattr(value, "item"):
        value = value.item()
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real) and math.isfinite(value):
        return float(value)
    if type(value) is str:
        return value
    return " ".join(re.sub(r" at 0x[0-9a-fA-F]+", "", getattr(value, "__name__", None) or str(value)).split())[:80]


def text(own: Any) -> str:
    return own if isinstance(own, str) else json.dumps(own)


class Space:
    def __init__(self, declared: Mapping[str, Any]) -> None:
        self.parameters = {name: parameter(name, own) for name, own in declared.items()}
        self.choices = {name: Labels(own.values) for name, own in self.parameters.items() if own.values is not None}

    def keys(self) -> dict[str, Any]:
        """A scenario's `parameters`."""
        keys = {name: dict(own.keys) for name, own in self.parameters.items()}
        for name, labels in self.choices.items():
            keys[name]["values"] = labels.labels
            if self.parameters[name].default is not UNSET:
                keys[name]["default"] = labels.of(self.parameters[name].default)
        return keys

    def encoded(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: self.choices[name].of(value) if name in self.choices else value for name, value in values.items()}

    def decoded(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: self.choices[name][value] if name in self.choices else value for name, value in values.items()}
