"""Tunes the parameters of a Python function. The search runs in Java; docs/python.md is the manual.

>>> space = {"x": antrace.real(-5, 5), "mode": ["fast", "deep"]}
>>> antrace.tune(lambda trial: (trial["x"] - 2) ** 2, space, runs=80).best
"""
from ._result import Result
from ._space import Parameter, choice, integer, real
from ._trial import Trial
from ._tune import tune
from ._tuning import Tuning

__all__ = ["Parameter", "Result", "Trial", "Tuning", "choice", "integer", "real", "tune"]
