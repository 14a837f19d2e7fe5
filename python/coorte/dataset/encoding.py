"""Find a text file's encoding, and give its content as UTF-8."""

import codecs
import io
import re
import shutil
from pathlib import Path
from typing import BinaryIO

from coorte.dataset.problems import at
from coorte.errors import DatasetError

# What Excel writes as plain "CSV" on Windows, in Portuguese and in English. It also reads Latin-1 text.
LEGACY_ENCODING = "cp1252"

_CHUNK_BYTES = 1 << 20
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"PAR1", b"%PDF")
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")


def detect_encoding(file: BinaryIO, label: str) -> str:
    """The name of a codec that decodes the whole file."""
    head = file.read(_CHUNK_BYTES)
    if head.startswith(_BINARY_SIGNATURES):
        raise DatasetError(f"{label}: this is a workbook or another binary file, not text; save it as CSV UTF-8")
    marked = next((name for mark, name in _MARKS.items() if head.startswith(mark)), None)
    if marked is None and head.count(0) > len(head) / 4:
        marked = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    encoding = marked or "utf-8"
    if _decodes(file, encoding):
        return encoding
    if marked is None and not _UTF8_ACCENT.search(head) and _decodes(file, LEGACY_ENCODING):
        return LEGACY_ENCODING
    file.seek(0)
    with io.TextIOWrapper(file, encoding, errors="replace") as text:
        line = next((number for number, content in enumerate(text, 1) if "\ufffd" in content), 1)
    cause = f"the text is not valid {encoding.upper()}, or mixes encodings; save the file as CSV UTF-8"
    raise DatasetError(at(label, line, cause))


def as_utf8(path: Path, copy: Path) -> tuple[Path, str]:
    """The file itself if it is UTF-8, else `copy`, where it is written as UTF-8; and the encoding that it had."""
    with path.open("rb") as file:
        encoding = detect_encoding(file, path.name)
    if encoding == "utf-8":
        return path, encoding
    with path.open(encoding=encoding, newline="") as source, copy.open("w", encoding="utf-8", newline="") as target:
        shutil.copyfileobj(source, target, _CHUNK_BYTES)
    return copy, encoding


def _decodes(file: BinaryIO, encoding: str) -> bool:
    decoder = codecs.getincrementaldecoder(encoding)()
    file.seek(0)
    try:
        while chunk := file.read(_CHUNK_BYTES):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True
