"""Open a file by its content, whatever its name, as grids of cells."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

import pyarrow as pa
import pyarrow.parquet as pq
from python_calamine import CalamineError, CalamineWorkbook

from coorte.importer.open.dbf import is_dbf, read_dbf
from coorte.importer.open.delimited import read_text
from coorte.importer.open.formats import not_read, refuse_known_formats
from coorte.importer.open.grid import Grid, check_cell_count, from_columns, from_rows
from coorte.importer.options import ImportFault, Options
from coorte.text.words import fold

MAX_FILE_BYTES = 100_000_000
MAX_UNZIPPED_BYTES = 250_000_000

_OF_SHAPEFILES = (".shp", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix")
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, CalamineError, pa.ArrowException)


def open_file(path: Path, options: Options) -> Iterator[tuple[str, list[Grid]]]:
    """The label and the sheets of the file, or of each file inside an archive."""
    if not path.is_file():
        cause = "is a folder; name the files in it" if path.is_dir() else "there is no such file"
        raise ImportFault(f"{path}: {cause}")
    _check_size(path.name, path.stat().st_size, MAX_FILE_BYTES, "is")
    return open_bytes(path.name, path.read_bytes(), options)


def open_bytes(name: str, body: bytes, options: Options) -> Iterator[tuple[str, list[Grid]]]:
    _check_size(name, len(body), MAX_FILE_BYTES, "is")
    try:
        for label, content in _unpack(name, body):
            yield label, [grid for grid in _grids(label, content, options) if len(grid.cells)]
    except _DAMAGED as error:
        raise ImportFault(f"{name}: the file is damaged, cut short or locked by a password ({error})") from None


def _check_size(label: str, size: int, limit: int, verb: str) -> None:
    if size > limit:
        raise ImportFault(f"{label}: {verb} larger than the limit of {limit / 1e6:.0f} MB; split it by state or year")


def _unpack(label: str, content: bytes) -> Iterator[tuple[str, bytes]]:
    if content.startswith(b"\x1f\x8b"):
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_UNZIPPED_BYTES + 1)
        _check_size(label, len(content), MAX_UNZIPPED_BYTES, "unzipped, it is")
    if not content.startswith(b"PK"):
        yield label, content
        return
    archive, is_workbook = _open_zip(label, content)
    if is_workbook:
        yield label, content
        return
    files = (member for member in archive.infolist() if not member.is_dir())
    members = [member for member in files if not PurePosixPath(member.filename).name.startswith(".")]
    if not members:
        raise ImportFault(f"{label}: the archive is empty")
    for member in members:
        try:
            inner = archive.read(member)
        except RuntimeError as error:
            raise ImportFault(f"{label}: cannot be unzipped here; unzip it first ({error})") from None
        name = f"{label}/{member.filename}"
        if inner.startswith(b"PK") and not _open_zip(name, inner)[1]:
            raise ImportFault(f"{name}: an archive inside an archive; unzip the outer one first")
        # Publishers put a description of the layout beside the data, and a shapefile's table is its DBF.
        if not (len(members) > 1 and (inner.startswith(b"%PDF") or name.lower().endswith(_OF_SHAPEFILES))):
            yield name, inner


def _open_zip(label: str, content: bytes) -> tuple[zipfile.ZipFile, bool]:
    """The archive, and whether it is a workbook. zipfile never reads past the size that a member declares."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    _check_size(label, sum(member.file_size for member in archive.infolist()), MAX_UNZIPPED_BYTES, "unzipped, it is")
    if {"word/document.xml", "ppt/presentation.xml"} & set(archive.namelist()):
        raise not_read(label, "a text document or a presentation")
    return archive, bool({"[Content_Types].xml", "content.xml"} & set(archive.namelist()))


def _grids(label: str, content: bytes, options: Options) -> list[Grid]:
    if content.startswith((b"PK", b"\xd0\xcf\x11\xe0")):
        return _read_workbook(label, content, options)
    if content.startswith(b"PAR1"):
        return [_read_parquet(label, content)]
    refuse_known_formats(label, content)
    if is_dbf(content):
        return [read_dbf(label, content, options.encoding)]
    return [read_text(label, content, options.encoding)]


def _read_workbook(label: str, content: bytes, options: Options) -> list[Grid]:
    if not content.startswith(b"PK") and "WordDocument".encode("utf-16-le") in content:
        raise not_read(label, "a text document")
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError:
        if not content.startswith(b"PK"):
            raise
        book = CalamineWorkbook.from_filelike(_zipped_again(content))
    return [
        from_rows(
            f"{label}, sheet {name!r}" if len(book.sheet_names) > 1 else label,
            book.get_sheet_by_name(name).to_python(skip_empty_area=False),
            sheet=name,
            container="workbook",
        )
        for name in [_sheet(label, wanted, book.sheet_names) for wanted in options.sheets] or book.sheet_names
    ]


def _sheet(label: str, wanted: str, names: list[str]) -> str:
    by_name = {str(number): name for number, name in enumerate(names, 1)} | {fold(name): name for name in names}
    if fold(wanted) not in by_name:
        raise ImportFault(f"{label}: has no sheet {wanted!r}; its sheets are {', '.join(map(repr, names))}")
    return by_name[fold(wanted)]


def _zipped_again(content: bytes) -> io.BytesIO:
    """Some programs write a member's two headers with different times, which Calamine refuses and Excel does not."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
        for name in dict.fromkeys(source.namelist()):
            target.writestr(name, source.read(name))
    copy.seek(0)
    return copy


def _read_parquet(label: str, content: bytes) -> Grid:
    file = pq.ParquetFile(pa.BufferReader(content))
    check_cell_count(label, file.metadata.num_rows * file.metadata.num_columns)
    table = file.read(use_threads=False)
    columns = {}
    for name, column in zip(table.column_names, table.columns, strict=True):
        plain = column.cast(column.type.value_type) if pa.types.is_dictionary(column.type) else column
        plain = plain.cast(pa.float64()) if pa.types.is_decimal(plain.type) else plain
        encoded = plain.combine_chunks().dictionary_encode(null_encoding="encode")
        columns[name] = (encoded.indices.to_numpy(), encoded.dictionary.to_pylist())
    return from_columns(label, columns, "parquet")
