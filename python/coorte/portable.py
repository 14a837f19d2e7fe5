"""What must be done with care to work on Windows as elsewhere."""

import secrets
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def new_folder(parent: Path, prefix: str) -> Path:
    """A folder with its parent's rights. On Windows, files moved out of `tempfile`'s stay readable by one user only."""
    folder = parent / f"{prefix}{secrets.token_hex(4)}"
    folder.mkdir()
    return folder


@contextmanager
def scratch_folder(parent: Path, prefix: str) -> Iterator[Path]:
    folder = new_folder(parent, prefix)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def typed(path: Path) -> str:
    """The path as it is typed in this system's shell; cmd.exe knows no single quotes."""
    return subprocess.list2cmdline([path]) if sys.platform == "win32" else shlex.quote(str(path))
