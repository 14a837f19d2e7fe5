"""dBASE files. Their records have a fixed width, so NumPy reads a whole column at once."""

import struct

import numpy as np

from coorte.importer.open.formats import legacy_encoding
from coorte.importer.open.grid import Grid, check_cell_count, from_columns
from coorte.importer.options import ImportFault

_VERSIONS = b"\x03\x04\x05\x30\x31\x83\x8b\xf5"
_DESCRIPTOR = 32


def is_dbf(content: bytes) -> bool:
    return len(content) > 64 and content[0] in _VERSIONS and 1 <= content[2] <= 12 and content[43] in b"CNFDLI"


def read_dbf(label: str, content: bytes, encoding: str | None) -> Grid:
    count, start, width = struct.unpack_from("<IHH", content, 4)
    if len(content) < start + count * width:
        cause = f"the DBF declares {count:,} records and is too short for them: it is cut short"
        raise ImportFault(f"{label}: {cause}, or is a compressed .dbc, which TabWin expands")
    fields, offset = [], 1
    for place in range(_DESCRIPTOR, start - _DESCRIPTOR, _DESCRIPTOR):
        if content[place] == 0x0D:
            break
        name, kind, size = struct.unpack_from("<11sc4xB", content, place)
        fields.append((name.split(b"\0")[0].decode("latin-1"), kind, offset, size))
        offset += size
    if not fields or offset > width or not all(size for *_, size in fields):
        raise ImportFault(f"{label}: the header of the DBF is damaged")
    check_cell_count(label, count * len(fields))
    records = np.frombuffer(content, np.uint8, count * width, start).reshape(count, width)
    records = records[records[:, 0] != ord("*")]  # The mark of a deleted record.
    columns, legacy = {}, legacy_encoding(records[:5000].tobytes())
    for name, kind, offset, size in fields:
        raw = np.ascontiguousarray(records[:, offset : offset + size])
        distinct, positions = np.unique(raw.view("<i4" if kind == b"I" else f"S{size}").ravel(), return_inverse=True)
        columns[name] = (positions, [_value(cell, kind, encoding, legacy) for cell in distinct.tolist()])
    return from_columns(label, columns, "dbf")


def _value(cell: bytes | int, kind: bytes, encoding: str | None, legacy: str) -> str | float:
    if isinstance(cell, int):
        return cell
    try:
        return float(cell) if kind in b"NF" else cell.decode(encoding or "utf-8")
    except ValueError:
        return cell.decode(legacy, errors="replace")
