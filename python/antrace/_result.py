"""What a tuning has found."""
import html
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ._space import Space


class Result:
    """Printing it shows the summary."""

    def __init__(
        self, message: Mapping[str, Any], space: Space, instance: Callable[[str], Any], folder: Path, keep: object
    ) -> None:
        self._keep, self._space, self._instance, self._rows = keep, space, instance, message["runs"]
        #: All of result.json, such as the test's verdict under "test".
        self.details: dict[str, Any] = message["result"]
        self.summary: str = message["summary"]
        self.finished: bool = self.details["finished"]
        #: The winner's active parameters.
        self.best: dict[str, Any] = space.decoded(self.details["best"]["parameters"])
        #: With several objectives, the members of the front. Each has `parameters` and the means of its `objectives`.
        self.front: list[dict[str, Any]] = [
            {**member, "parameters": space.decoded(member["parameters"])} for member in self.details.get("front", [])
        ]
        self.meets_constraints: bool = self.details.get("meets_constraints", True)
        #: A temporary folder lasts as long as this result.
        self.folder: Path = folder
        self.report: Path = folder / "report.html"

    @property
    def runs(self) -> list[dict[str, Any]]:
        """A flat dict for each run, for `pandas.DataFrame`."""
        return [self._flat(row) for row in self._rows]

    def _flat(self, row: Mapping[str, Any]) -> dict[str, Any]:
        flat = {key: value for key, value in row.items() if key not in ("outputs", "parameters")}
        flat.update(instance=self._instance(row["instance"]), reason=row.get("reason"), traceback=row.get("traceback"))
        for prefix, values in ("output.", row["outputs"]), ("parameters.", self._space.decoded(row["parameters"])):
            flat.update({prefix + name if name in flat else name: value for name, value in values.items()})
        return flat

    def __repr__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str:
        """A notebook shows the report."""
        page = html.escape(self.report.read_text(encoding="utf-8"))
        return f'<iframe srcdoc="{page}" sandbox="allow-scripts" style="width: 100%; height: 40em; border: 0"></iframe>'
