"""The text of a query: from a console or a file, and never more than a query."""

import io
import os
import re
import sys
from pathlib import Path

from duckdb import DuckDBPyConnection

from coorte.dataset.encoding import LEGACY_ENCODING, detect_encoding
from coorte.errors import CoorteError

EXPLAIN = re.compile(r"\s*explain\s+(analy[sz]e\s+)?", re.IGNORECASE)
_REF = re.compile(r"""\{\{\s*ref\(\s*['"](\w+)['"]\s*\)\s*\}\}""")


def as_typed(argument: str) -> str:
    """An argument whose bytes were not in the encoding that Python expected, as on a legacy console."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return _decoded(os.fsencode(argument))
    return argument


def from_file(path: Path) -> str:
    """`-` is standard input. A `ref` becomes its table's name, so that the files of analyses/ run as they are."""
    try:
        if str(path) == "-":
            text = _decoded(sys.stdin.buffer.read())
        else:
            text = path.read_text(detect_encoding(io.BytesIO(path.read_bytes()), path.name))
    except OSError as error:
        raise CoorteError(f"{path}: cannot be read: {error.strerror}") from None
    return _REF.sub(r"\1", text.lstrip("\ufeff"))


def _decoded(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode(LEGACY_ENCODING, errors="replace")


def read_only_query(connection: DuckDBPyConnection, text: str) -> str:
    """Refuse all but a query: even a read-only connection lets COPY write to the database's own files."""
    explain = EXPLAIN.match(text)
    prefix = explain.group() if explain else ""
    query = text.removeprefix(prefix)
    kinds = [statement.type.name for statement in connection.extract_statements(query)]
    if len(kinds) != 1:
        raise CoorteError(f"give one query, not {len(kinds)}")
    if kinds == ["MULTI"]:
        # Any statement that holds a PIVOT is of this kind; only a query can stand in a subquery.
        return f"{prefix}from (\n{query.rstrip().rstrip(';')}\n)"
    if kinds != ["SELECT"]:
        raise CoorteError(f"`coorte sql` is read-only and does not run {kinds[0]}; to save rows, add `> file.csv`")
    return text
