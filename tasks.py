#!/usr/bin/env python3
"""Set up .venv from requirements.lock if it is missing or stale, then run a task in it. Needs only Python 3.11+.

usage: python3 tasks.py TASK [ARGUMENT...]

  setup      only set up .venv
  demo       coorte run on the synthetic demo, into ./output
  test       the quick tests. --all adds real data, a browser, PostgreSQL, packaging and earlier releases
  lint       ruff, mypy and sqlfluff
  benchmark  time and memory of a build (benchmarks/build.py)
  lock       bring requirements.lock in line with pyproject.toml (--upgrade for newer versions)

Arguments go to the task's command.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
LOCK = "requirements.lock"
UV = "uv>=0.13,<0.14"

TASKS = {
    "setup": [],
    "demo": ["coorte run"],
    "test": ["pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder"],
    "lint": ["ruff check", "ruff format --check", "mypy", "sqlfluff lint --processes 0"],
    "benchmark": ["benchmarks.build"],
    "lock": [
        "uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 "
        f"--no-header --no-annotate -q -o {LOCK}"
    ],
}


def run(command: str, *arguments: str) -> bool:
    """Run `python -m COMMAND` as if .venv were activated; True if it succeeded."""
    environment = {**os.environ, "VIRTUAL_ENV": str(VENV), "PATH": f"{BIN}{os.pathsep}{os.environ.get('PATH', '')}"}
    finished = subprocess.run([str(BIN / "python"), "-m", *command.split(), *arguments], cwd=ROOT, env=environment)
    return finished.returncode == 0


def set_up() -> None:
    stamp = VENV / "installed.sha256"
    inputs = [(ROOT / name).read_bytes() for name in (LOCK, "pyproject.toml")]
    wanted = hashlib.sha256(b"".join([os.fsencode(ROOT), *inputs])).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {VENV}", flush=True)
    if not shutil.which("pip", path=BIN):
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    packages = f"--quiet --requirement {LOCK} --editable ."
    # uv is several times quicker, but only pip reads a mirror or certificate from pip's settings.
    with_uv = run("pip install --quiet", UV) and run(f"uv pip install --compile-bytecode {packages}")
    if not with_uv and not run(f"pip install {packages}"):
        sys.exit(f"error: could not install {LOCK}")
    stamp.write_text(wanted)


def main(task: str = "", *arguments: str) -> int:
    if task not in TASKS:
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before any installer has checked the version)
        sys.exit("error: Coorte needs Python 3.11 or newer")
    # A lock file that no longer installs must not stop its own repair.
    if task != "lock" or not shutil.which("uv", path=BIN):
        set_up()
    succeeded = [run(command, *arguments) for command in TASKS[task]]
    return 0 if all(succeeded) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
