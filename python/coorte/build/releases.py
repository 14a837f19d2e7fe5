"""Named releases: each is a copy of its warehouse, in a folder of OUT/releases that no later run touches."""

import re
import zlib
from pathlib import Path

from coorte.text.words import fold

# What is left of a Windows path.
LONGEST_NAME = 60


def folder_name(release: str) -> str:
    """`Revisão 2026` is kept in `revisao-2026`."""
    name = "-".join(re.findall(r"[^\W_]+", fold(release)))
    if len(name) > LONGEST_NAME:
        # Long names often differ only at their end, in a year.
        name = f"{name[: LONGEST_NAME - 9].rstrip('-')}-{zlib.crc32(name.encode()):08x}"
    is_device = re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", name)
    return f"release-{name}".rstrip("-") if is_device or not name else name


def free_folder(releases: Path, release: str) -> Path:
    """A name that was used before gets a number: `revisao-2026+2`."""
    name = folder_name(release)
    last = latest_folder(releases, release)
    return releases / (f"{name}+{_number(last) + 1}" if last else name)


def latest_folder(releases: Path, release: str) -> Path | None:
    pattern = re.escape(folder_name(release)) + r"(\+[0-9]+)?"
    return max((path for path in releases.glob("*") if re.fullmatch(pattern, path.name)), key=_number, default=None)


def numbered_folder(releases: Path, text: str) -> Path | None:
    """`Revisão 2026+1` is the first run with that name, and `revisao-2026+2` the second."""
    release, _, number = text.rpartition("+")
    folder = releases / f"{folder_name(release)}+{number}".removesuffix("+1")
    return folder if re.fullmatch("[0-9]{1,9}", number) and folder.is_dir() else None


def _number(folder: Path) -> int:
    return int(folder.name.partition("+")[2] or 1)
