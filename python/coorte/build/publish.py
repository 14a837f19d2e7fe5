"""Put a finished build in the place of the last one. On Windows a file that any program has open cannot be replaced."""

import os
import sys
import time
from pathlib import Path

from coorte.errors import CoorteError

# A virus scanner or an indexer holds a new file for a moment.
ATTEMPTS = 8
PAUSE_SECONDS = 0.25


def check_replaceable(path: Path) -> None:
    """Fail before a build that could not be published."""
    if not path.exists():
        return
    try:
        replace(path, path)
        if sys.platform == "win32":
            # A program may let its file be renamed, and still not be replaced. It then shares no writing either.
            path.open("r+b").close()
    except PermissionError as error:
        raise CoorteError(
            f"{path} cannot be replaced ({error.strerror}). Close the program that has it open, such as a BI tool or a"
            " notebook, or give another --out"
        ) from error


def replace(new: Path, old: Path) -> None:
    for _ in range(ATTEMPTS - 1):
        try:
            return os.replace(new, old)
        except PermissionError:
            time.sleep(PAUSE_SECONDS)
    return os.replace(new, old)


def replace_warehouse(new: Path, old: Path) -> None:
    # A write-ahead log that another program left belongs to the old file, and would be replayed into the new one.
    log, aside = old.with_name(f"{old.name}.wal"), new.with_name("old.wal")
    if log.exists():
        replace(log, aside)
    try:
        replace(new, old)
    except OSError:
        if aside.exists():
            os.replace(aside, log)
        raise


def flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())
