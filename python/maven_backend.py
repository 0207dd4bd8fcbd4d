"""The build backend that pip calls in a checkout. Maven builds the wheel."""
import shutil
import subprocess
from pathlib import Path


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building AntRace needs Maven 3.8 or newer, and a JDK. Install them, or install a built wheel."
        )
    subprocess.run([maven, "-B", "-q", "-Dmaven.test.skip=true", "-pl", "tuner", "-am", "package"], check=True)
    wheel = max(Path("tuner/target").glob("antrace-*.whl"), key=lambda file: file.stat().st_mtime)
    shutil.copy(wheel, wheel_directory)
    return wheel.name
