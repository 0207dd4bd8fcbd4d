"""Progress on standard error: one line that is redrawn in a terminal or a notebook, and a line now and then in a log."""
import sys
import time
from collections.abc import Mapping
from typing import Any


class Progress:
    def __init__(self, shown: bool) -> None:
        self.shown = shown
        self.redraws = "ipykernel" in sys.modules or sys.stderr.isatty()
        self.drawn = ""
        self.next = 0.0

    def note(self, text: str) -> None:
        if self.shown:
            self.erase()
            print(text, file=sys.stderr)

    def advanced(self, state: Mapping[str, Any]) -> None:
        if self.shown and state and time.monotonic() >= self.next:
            self.next = time.monotonic() + (0.2 if self.redraws else 10)
            label = "Tuning" if state["phase"] == "train" else "Testing"
            line = f"{label}: {state['done']:.0f} of {state['total']:.0f} {state['unit'].removeprefix('wall_')}"
            print(
                "\r" + line.ljust(len(self.drawn)) if self.redraws else line + "\n", end="", file=sys.stderr, flush=True
            )
            self.drawn = line if self.redraws else ""

    def erase(self) -> None:
        if self.drawn:
            print("\r" + " " * len(self.drawn) + "\r", end="", file=sys.stderr, flush=True)
            self.drawn = ""
