"""The process of `tuner serve`."""
import json
import os
import re
import shutil
import subprocess
import sys
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import IO, Any, cast

BAD_INPUT = 2


def launcher() -> list[str]:
    """The `tuner` command: that of the wheel, or of the checkout that holds this package."""
    home = os.environ.get("JAVA_HOME")
    if shutil.which("java", path=os.path.join(home, "bin") if home else None) is None:
        where = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RuntimeError(f"AntRace needs Java 17 or newer, and found none {where}. Install a JDK, or set JAVA_HOME.")
    package = Path(__file__).resolve().parent
    root = package / "_tuner" if (package / "_tuner").exists() else package.parent.parent
    return [str(root / "bin" / "tuner.cmd")] if os.name == "nt" else ["/bin/sh", str(root / "bin" / "tuner")]


def end(process: "subprocess.Popen[bytes]", owner: int) -> None:
    """Each result is stored as it is told, so a kill loses nothing. A forked child leaves the process alone."""
    if os.getpid() == owner:
        process.kill()
        process.communicate()


class Server:
    def __init__(self, scenario: Mapping[str, Any], options: Sequence[str], scratch: Path) -> None:
        # Each key and each parameter has a line of its own, so that an error's line names it.
        self.keys = ["", *(f"{name}: " for name in scenario["parameters"])]
        lines = ['{"parameters": {', *(entry(*own) for own in scenario["parameters"].items()), "},"]
        self.keys += ["", *(f"{key}: " for key in scenario if key != "parameters")]
        lines += [entry(*own) for own in scenario.items() if own[0] != "parameters"]
        self.file, self.log = scratch / "tuning.yaml", scratch / "errors.txt"
        self.file.write_text("\n".join([*lines, "}"]))
        command = [*launcher(), "serve", str(self.file), "--events", f"--client={os.getpid()}", *options]
        with open(self.log, "wb") as log:
            # In a session of its own, the tuner does not get the terminal's Ctrl-C, and so can still be asked for its result.
            self.process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log, start_new_session=True
            )
        self.input, self.output = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        self.kill = weakref.finalize(self, end, self.process, os.getpid())

    def send(self, message: Mapping[str, Any]) -> None:
        try:
            self.input.write(json.dumps(message).encode() + b"\n")
            self.input.flush()
        except BrokenPipeError:
            self.wait()

    def receive(self) -> dict[str, Any] | None:
        """The next line, or None once the tuner has ended without an error."""
        while line := self.output.readline():
            # An interrupt may have cut a line in two.
            try:
                return cast(dict[str, Any], json.loads(line))
            except ValueError:
                continue
        self.wait()
        return None

    def stop(self) -> None:
        """Has the tuner print its result so far, and end."""
        if self.process.poll() is None:
            self.send({"end": True})

    def wait(self) -> None:
        status = self.process.wait()
        self.kill()
        if status != 0:
            raise (ValueError if status == BAD_INPUT else RuntimeError)(self.message(status))

    def message(self, status: int) -> str:
        text = self.log.read_text(errors="replace").strip().removeprefix("tuner: ")
        if "UnsupportedClassVersionError" in text:
            return "AntRace needs Java 17 or newer, and this Java is older. Install a newer JDK, or set JAVA_HOME."
        return self.reworded(text) or f"The tuner ended with the status {status}."

    def reworded(self, text: str) -> str:
        """With the names of arguments in place of the scenario's lines and the command's options."""
        place = re.compile(re.escape(str(self.file)) + r"(?::(\d+))?(?::\d+)?: ")
        text = place.sub(lambda found: dict(enumerate(self.keys, 1)).get(int(found[1] or 0), ""), text)
        text = re.sub(r"--set '?target\.version=([^\s']+?)'?(?=[.,]?(?:\s|$))", r'version="\1"', text)
        text = text.replace("the objective's class", "the function")
        return text.replace("--restart", "restart=True").replace("--out", "folder")


def entry(key: str, value: Any) -> str:
    return f"{json.dumps(key)}: {json.dumps(value, default=plain)},"


def plain(value: Any) -> Any:
    """NumPy's numbers, and paths."""
    return value.item() if hasattr(value, "item") else os.path.abspath(value)


def warn(text: str) -> None:
    print("warning:", text, file=sys.stderr)
