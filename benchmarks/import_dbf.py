"""Wall time of `coorte import` on a DATASUS population file: into an empty folder, and again into the same one.

With no file given, it makes one of the real size: 5,570 invented municipalities, two sexes and 81 ages.
"""

import argparse
import os
import platform
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np

from coorte.ibge import brazil_areas, with_check_digit

FIELDS = {"COD_MUN": (b"C", 7), "ANO": (b"C", 4), "SEXO": (b"C", 1), "IDADE": (b"C", 6), "POP": (b"N", 9)}


def write_file(path: Path) -> None:
    states = [area.area_code for area in brazil_areas() if area.level == "state"]
    codes = sorted(with_check_digit(f"{states[i % len(states)]}{i // len(states) + 1:04}") for i in range(5570))
    cells = [f"{code}2024{sex}{age:6}" for code in codes for sex in (1, 2) for age in range(81)]
    counts = np.random.default_rng(0).lognormal(4.5, 1.3, len(cells)).astype(int).tolist()
    records = "".join(f" {cell}{count:9}" for cell, count in zip(cells, counts, strict=True)).encode()
    header = struct.pack("<4BIHH20x", 3, 124, 1, 1, len(cells), 33 + 32 * len(FIELDS), len(records) // len(cells))
    fields = b"".join(struct.pack("<11sc4xB15x", name.encode(), *layout) for name, layout in FIELDS.items())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("POP24.dbf", header + fields + b"\r" + records)


def seconds(file: Path, folder: Path) -> float:
    start = time.perf_counter()
    command = [sys.executable, "-m", "coorte", "import", str(file), "--into", str(folder)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="a DBF, zipped or not, such as POPSBR24.zip")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        file = arguments.file or scratch / "invented.zip"
        if not arguments.file:
            write_file(file)
        print(f"{file.name}; {platform.machine()}, {os.cpu_count()} cores; median of {arguments.runs}")
        for label in ("into an empty folder", "again"):
            times = [seconds(file, scratch / str(run)) for run in range(arguments.runs)]
            print(f"{label}: {statistics.median(times):.1f} s")


if __name__ == "__main__":
    main()
