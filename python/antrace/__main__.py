"""The `tuner` command of an installed package."""
import os
import subprocess
import sys

from ._server import launcher


def main() -> None:
    command = [*launcher(), *sys.argv[1:]]
    environment = {"ANTRACE_PYTHON": sys.executable, **os.environ}
    if os.name == "nt":
        sys.exit(subprocess.call(command, env=environment))
    os.execvpe(command[0], command, environment)


if __name__ == "__main__":
    main()
