"""Split a line into cells, and tell a one-row header from the titles above it."""

import csv
from collections.abc import Collection, Sequence

SEPARATORS = ",;\t|"
PADDING = " \t\r\n\u00a0\u2009\u202f\u200b\ufeff\x1a"
ROWS_SEARCHED = 100


def split_line(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator), [])
    except csv.Error:
        return [line]


def count_filled(row: Sequence[str]) -> int:
    return sum(map(bool, row))


def pick_header(rows: Sequence[Sequence[str]], expected: Collection[str] = ()) -> int:
    """Of the rows with the most `expected` names, the first that is about as full as any."""
    fullest = max(map(count_filled, rows))
    enough = max(min(fullest, 2), 2 * fullest // 3)
    scores = [(len(set(row).intersection(expected)), count_filled(row) >= enough) for row in rows]
    return scores.index(max(scores))
