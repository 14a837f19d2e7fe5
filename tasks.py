#!/usr/bin/env python3
"""Set up .venv from requirements.lock if it is missing or stale, then run a task in it.

usage: python3 tasks.py TASK [ARGUMENT...]

  setup      only set up .venv
  demo       coorte run on the synthetic demo, into ./output
  test       the quick tests. --all adds real data, browsers, PostgreSQL, packaging and earlier releases
  lint       ruff, mypy and sqlfluff; eslint, tsc and prettier on the report's scripts, which takes Node 20
  benchmark  time and memory of a build (benchmarks/build.py)
  lock       bring requirements.lock in line with pyproject.toml (--upgrade for newer versions)

Arguments go to the task's command. Coorte runs on Python 3.11 to 3.13. Started with another, from 3.9 up, this finds
one of those on the computer, or else has uv fetch one.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
WINDOWS = os.name == "nt"
BIN = VENV / ("Scripts" if WINDOWS else "bin")
LOCK = "requirements.lock"
UV = "uv>=0.13,<0.14"
PYTHONS = ("3.13", "3.12", "3.11")
# Some dependencies have no wheel for a free-threaded Python, nor for Windows' other than x64, which ARM also runs.
SUITS = f"""
import sys, sysconfig
sys.exit(
    "%d.%d" % sys.version_info[:2] not in {PYTHONS}
    or sysconfig.get_platform() in ("win-arm64", "win32")
    or bool(sysconfig.get_config_var("Py_GIL_DISABLED"))
)
"""
NEEDED = f"Python {PYTHONS[-1]} to {PYTHONS[0]}" + (" for x64, also on ARM" if WINDOWS else "")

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


def succeeds(*command: object, quiet: bool = False) -> bool:
    try:
        return subprocess.run([str(word) for word in command], capture_output=quiet).returncode == 0
    except OSError:
        return False


def suits(*python: object) -> bool:
    return succeeds(*python, "-c", SUITS, quiet=True)


def installed_pythons() -> Iterator[Sequence[object]]:
    """Commands that may start a Python, beginning with this one."""
    yield [sys.executable]
    pyenv = Path(os.environ.get("PYENV_ROOT") or os.path.expanduser("~/.pyenv"))
    for version in PYTHONS:
        yield ["py", f"-{version}"] if WINDOWS else [f"python{version}"]
        yield from ([path] for path in pyenv.glob(f"versions/{version}.*/bin/python"))


def create_with_uv() -> bool:
    """uv looks in more places, and downloads a Python if it finds none."""
    wanted = f"cpython-{PYTHONS[0]}" + ("-windows-x86_64-none" if WINDOWS else "")
    print(f"Coorte needs {NEEDED}. Asking uv for {wanted}", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        python = Path(scratch, BIN.name, "python")
        return (
            succeeds(sys.executable, "-m", "venv", scratch)
            and succeeds(python, "-m", "pip", "install", "--quiet", UV)
            and succeeds(python, "-m", "uv", "venv", "--no-project", "--clear", "--seed", "--python", wanted, VENV)
        )


def create_venv() -> None:
    python = next((command for command in installed_pythons() if suits(*command)), None)
    if not (succeeds(*python, "-m", "venv", "--clear", VENV) if python else create_with_uv()):
        sys.exit(f"error: could not create {VENV}. Install {NEEDED}, with its venv module, and run this again")


def set_up() -> None:
    stamp = VENV / "installed.sha256"
    inputs = [(ROOT / name).read_bytes() for name in (LOCK, "pyproject.toml")]
    wanted = hashlib.sha256(b"".join([os.fsencode(ROOT), *inputs])).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {VENV}", flush=True)
    if not (shutil.which("pip", path=str(BIN)) and suits(BIN / "python")):
        create_venv()
    # On ARM, an x64 Python may report the computer's processor, and so miss the lock's line for this.
    packages = f"--quiet --requirement {LOCK} --editable ." + (" psycopg[binary]" if WINDOWS else "")
    # uv is several times quicker, but only pip reads a mirror or certificate from pip's settings.
    with_uv = run("pip install --quiet", UV) and run(f"uv pip install --compile-bytecode {packages}")
    if not with_uv and not run(f"pip install {packages}"):
        sys.exit(f"error: could not install {LOCK}")
    stamp.write_text(wanted)


def lint_scripts() -> bool:
    npm = shutil.which("npm")
    if not npm:
        print("error: the report's scripts were not checked: install Node 20 or later, with npm", file=sys.stderr)
        return False
    installed = ROOT / "node_modules" / ".package-lock.json"
    is_fresh = installed.exists() and installed.stat().st_mtime >= (ROOT / "package-lock.json").stat().st_mtime
    commands = ["run --silent lint"] if is_fresh else ["ci --silent", "run --silent lint"]
    return all(succeeds(npm, "--prefix", ROOT, *command.split()) for command in commands)


def main(task: str = "", *arguments: str) -> int:
    if task not in TASKS:
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    # A lock file that no longer installs must not stop its own repair.
    if task != "lock" or not shutil.which("uv", path=str(BIN)):
        set_up()
    succeeded = [run(command, *arguments) for command in TASKS[task]]
    if task == "lint":
        succeeded.append(lint_scripts())
    return 0 if all(succeeded) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
