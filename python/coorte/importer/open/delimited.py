"""Text files: JSON, or values between separators, under any titles and above any notes."""

import codecs
import csv
import io
import re

from coorte.dataset.encoding import LEGACY_ENCODING, detect_encoding
from coorte.dataset.problems import at
from coorte.errors import DatasetError
from coorte.importer.open.formats import legacy_encoding, not_read, refuse_binary
from coorte.importer.open.grid import HEAD_ROWS, Grid, from_rows
from coorte.importer.open.sidra_json import read_json
from coorte.importer.options import ImportFault
from coorte.text.headers import DIMENSIONS, role_of
from coorte.text.numbers import looks_like_number
from coorte.text.phrases import read_heading
from coorte.text.rows import SEPARATORS, split_line


def read_text(label: str, body: bytes, encoding: str | None) -> Grid:
    try:
        if not encoding and (encoding := detect_encoding(io.BytesIO(body), label)) == LEGACY_ENCODING:
            encoding = legacy_encoding(body)
        content = body.decode(str(encoding)).lstrip("\ufeff")
    except DatasetError as error:
        if not body.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            refuse_binary(label, body[:2000].decode("latin-1"))
        raise ImportFault(f"{error}, or give its encoding, as in --encoding {legacy_encoding(body)}") from None
    except (LookupError, UnicodeError) as error:
        raise ImportFault(f"{label}: cannot be read with --encoding {encoding}: {error}") from None
    refuse_binary(label, content)
    if re.match(r'\s*(\[\s*[{\]]|\{\s*")', content):
        return read_json(label, content)
    if re.match(r"\s*<(!doctype|html|table|\?xml)", content, re.IGNORECASE):
        raise not_read(label, "a web page or XML", "download the table as CSV or xlsx")
    separator, known = _separator(content[:200_000].splitlines()[:HEAD_ROWS])
    if not known and (grid := _aligned(label, content.splitlines())):
        return grid
    reader = csv.reader(io.StringIO(content, newline=""), delimiter=separator, skipinitialspace=True)
    rows, lines = [], [1]
    try:
        for row in reader:
            if reader.line_num > lines[-1] and any(_holds_rows(cell, separator) for cell in row):
                raise csv.Error
            rows.append(row)
            lines.append(reader.line_num + 1)
    except csv.Error:
        raise ImportFault(at(label, lines[-1], "a quote is left open, and takes in the rows below")) from None
    return from_rows(label, rows, lines[:-1])


def _holds_rows(cell: str, separator: str) -> bool:
    return bool(re.search(rf"{re.escape(separator)}\d+\r?\n", cell))


def _is_known(name: str) -> bool:
    return role_of(name) in DIMENSIONS or (read_heading(name).people and not read_heading(name).rest)


def _separator(lines: list[str]) -> tuple[str, int]:
    """By the known names in a row as wide as the figures, then by quoted first cells, then by the rows it splits."""

    def score(separator: str) -> tuple[int, int, int]:
        rows = [row for line in lines if len(row := split_line(line, separator)) > 1]
        widths = {len(row) for row in rows if any(looks_like_number(cell.strip()) for cell in row)}
        known = max((sum(map(_is_known, row)) for row in rows if len(row) in widths), default=0)
        return known, sum(bool(re.match(f'"[^"]*"{re.escape(separator)}', line)) for line in lines), len(rows)

    best = max(SEPARATORS, key=score)
    return best, score(best)[0]


def _aligned(label: str, lines: list[str]) -> Grid | None:
    """Columns between spaces, under a header with a known name. An empty cell would shift those after it."""
    for gap in (r"\s{2,}", r"\s+"):
        for top, line in enumerate(lines[:HEAD_ROWS]):
            names = re.split(gap, line.strip())
            if len(names) < 2 or re.search(f"[{SEPARATORS}]", line) or not any(map(_is_known, names)):
                continue
            rows = [[cell.strip('"') for cell in re.split(gap, row.strip())] for row in lines[top:]]
            filled = [row for row in rows[1:] if len(row) > 1 and looks_like_number(row[-1])]
            if not filled or len(filled[0]) != len(names):
                continue
            if uneven := next((row for row in filled if len(row) != len(names)), None):
                cause = "the columns are aligned by spaces, and this row does not fit them; save the table as CSV"
                raise ImportFault(at(label, top + rows.index(uneven) + 1, cause))
            rows = [row if len(row) == len(names) else [" ".join(row)] for row in rows]
            return from_rows(label, [*([title] for title in lines[:top]), *rows])
    return None
