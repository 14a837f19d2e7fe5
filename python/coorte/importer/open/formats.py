"""Formats that are not read, known by their first bytes, so that the message can name them."""

import re

from coorte.dataset.encoding import LEGACY_ENCODING
from coorte.importer.options import ImportFault

_EXPORT = "save the table as CSV, xlsx or Parquet"
_ACCENTS = "áàâãäçéèêíñóôõöúü"
_UNPACK = "unpack it first"
_FORMATS = (
    (
        rb"RD[XAB][23]\n|[XB]\n\x00\x00\x00[\x02\x03]|A\n[23]\n\d+\n",
        "an R data file (rds, RData)",
        "save it with write.csv()",
    ),
    (rb"%PDF", "a PDF", "get the table as CSV or as a workbook"),
    (rb"<stata_dta>|[\x71-\x73][\x01\x02]\x01\x00", "a Stata file", _EXPORT),
    (rb"\$FL[23]", "an SPSS file", _EXPORT),
    (rb"\x00{12}\xc2\xea\x81\x60|HEADER RECORD\*", "a SAS file", _EXPORT),
    (rb"ARROW1|FEA1", "an Arrow (Feather) file", _EXPORT),
    (rb"SQLite format 3", "an SQLite database or a GeoPackage", _EXPORT),
    (rb".{8}DUCK", "a DuckDB database", _EXPORT),
    (rb"\x00\x01\x00\x00Standard (Jet|ACE)", "an Access database", _EXPORT),
    (rb"\x89HDF|CDF[\x01\x02]", "an HDF5 or NetCDF file", _EXPORT),
    (rb"\x80[\x02-\x05]", "a Python pickle", _EXPORT),
    (rb"\x00\x00\x27\x0a", "the geometry of a shapefile", "import the .dbf beside it"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*", "an image", "get the table as CSV or as a workbook"),
    (rb"\{\\rtf", "a text document", _EXPORT),
    (rb"BZh\d1AY", "a bzip2 archive, such as an R data file", f"{_UNPACK}, or {_EXPORT}"),
    (rb"\xfd7zXZ", "an xz archive, such as an R data file", f"{_UNPACK}, or {_EXPORT}"),
    (rb"7z\xbc\xaf", "a 7-Zip archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard archive", _UNPACK),
    (rb".{257}ustar", "a tar archive", _UNPACK),
    (rb"version https://git-lfs", "a Git LFS pointer", "fetch the file that it stands for"),
)


def not_read(label: str, what: str, advice: str = _EXPORT) -> ImportFault:
    return ImportFault(f"{label}: this is {what}, a format that is not read; {advice}")


def refuse_known_formats(label: str, content: bytes) -> None:
    for signature, what, advice in _FORMATS:
        if re.match(signature, content[:300], re.DOTALL):
            raise not_read(label, what, advice)


def legacy_encoding(body: bytes) -> str:
    """That of Windows, DOS or the Mac, by which makes the most accented letters within words."""
    sample = body[:200_000].translate(None, b"\x92\x97\xa0")  # Windows has punctuation where the others have letters.
    accents = re.compile(f"(?<=[A-Za-z])[{_ACCENTS}]|(?<=[A-Z])[{_ACCENTS.upper()}]")
    codecs = (LEGACY_ENCODING, "cp850", "mac-roman")
    return max(codecs, key=lambda codec: len(accents.findall(sample.decode(codec, errors="replace"))))


def refuse_binary(label: str, text: str) -> None:
    """Decoded with any codec, a binary file is full of control characters."""
    if len(re.findall("[\0-\x08\x0e-\x19]", text[:2000])) > len(text[:2000]) / 20:
        raise not_read(label, "a binary file")
