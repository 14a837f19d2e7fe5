"""Find the separator and the header of a CSV file, below any `sep=` line, titles and blank rows."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from coorte.text.rows import ROWS_SEARCHED, SEPARATORS, pick_header, split_line


@dataclass(frozen=True)
class Dialect:
    separator: str
    header: tuple[str, ...]
    header_line: int
    data_offset: int  # Bytes before the first row of data.


@lru_cache(maxsize=1 << 12)
def column_name(cell: str) -> str:
    """` Area Code ` is `area_code`."""
    return re.sub(r"[\s_-]+", "_", re.sub('[\ufeff\u200b"]', "", cell).strip().lower())


def sniff_dialect(path: Path, expected: Collection[str]) -> Dialect | None:
    """The header of a UTF-8 file is the line with the most `expected` names. None if the file is blank."""
    with path.open(encoding="utf-8", newline="") as file:
        lines = list(islice(file, ROWS_SEARCHED))
        if not any(_has_content(line) for line in lines) and not any(_has_content(line) for line in file):
            return None
    declared = re.match(r'\ufeff?"?sep=([ -~\t])', lines[0], re.IGNORECASE)
    readings, offset = [], 0
    for number, line in enumerate(lines, 1):
        offset += len(line.encode())
        for separator in declared[1] if declared else SEPARATORS:
            header = tuple(column_name(cell) for cell in split_line(line.lstrip("\ufeff"), separator))
            readings.append(Dialect(separator, header, number, offset))
            if set(header).issuperset(expected):
                return readings[-1]
    return readings[pick_header([reading.header for reading in readings], expected)]


def _has_content(line: str) -> bool:
    return bool(line.strip(SEPARATORS + '\ufeff" \r\n'))
