"""A user's CSV file, workbook or Parquet file as a table that joins to the marts."""

import re
from collections.abc import Sequence
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet

from coorte.dataset.problems import shown
from coorte.errors import CoorteError
from coorte.export.filters import Areas
from coorte.importer import Grid, Options, open_file
from coorte.query.area_codes import with_area_codes
from coorte.query.columns import Typist
from coorte.text.labels import gap_of
from coorte.text.numbers import looks_like_number
from coorte.text.rows import ROWS_SEARCHED, count_filled, pick_header
from coorte.text.vocabulary import NOTES
from coorte.text.words import fold


def add_tables(connection: duckdb.DuckDBPyConnection, arguments: Sequence[str], options: Options) -> list[str]:
    """Register each `[NAME=]FILE[#SHEET]` for this connection alone. Returns notes on how the files were read."""
    taken = {name.lower() for (name,) in connection.execute("show tables").fetchall()}
    areas = Areas(connection) if "dim_area" in taken else None
    notes = []
    for argument in arguments:
        name, path, sheet = _parse(argument)
        if name.lower() in taken:
            raise CoorteError(f"--table {argument}: there is a table {name} already; name this one, as in NAME={path}")
        taken.add(name.lower())
        table, own_notes = _read(path, sheet, options)
        if areas:
            table = with_area_codes(table, areas, own_notes)
        connection.register(name, table)
        notes += [f"table {name}: {note}" for note in own_notes]
    return notes


def _parse(argument: str) -> tuple[str, Path, str]:
    named = None if Path(argument).is_file() else re.fullmatch(r"([^\W\d]\w*)=(.+)", argument, re.DOTALL)
    file, sheet = named[2] if named else argument, ""
    if "#" in file and not Path(file).expanduser().is_file():
        file, _, sheet = file.rpartition("#")
    path = Path(file).expanduser()
    from_stem = re.sub(r"^(?=\d|$)", "t_", re.sub(r"\W+", "_", fold(path.name.partition(".")[0])).strip("_"))
    return named[1] if named else from_stem, path, sheet


def _read(path: Path, sheet: str, options: Options) -> tuple[pa.Table, list[str]]:
    if _is_parquet(path):
        try:
            with path.open("rb") as file:
                return pyarrow.parquet.read_table(file), []
        except (pa.ArrowException, OSError) as error:
            raise CoorteError(f"{path.name}: the file is damaged or cut short ({error})") from None
    chosen = Options(encoding=options.encoding, sheets=(sheet,) if sheet else ())
    grids = [grid for _, sheets in open_file(path, chosen) for grid in sheets]
    if not grids:
        raise CoorteError(f"{path.name}: there is nothing in it")
    grid, *others = grids
    if others and not all(other.sheet for other in others):
        raise CoorteError(f"{path.name}: it holds several files; unzip it and name one")
    notes = [f"read the first sheet, {grid.sheet!r}; for another, write {path}#{others[0].sheet}"] if others else []
    header, end = _extent(grid)
    start = header + 1 + (header + 2 < end and _gives_units(grid.row(header + 1), grid.row(header + 2)))
    if left_out := [*range(header), *range(header + 1, start), *range(end, len(grid.cells))]:
        rows = "1 row" if len(left_out) == 1 else f"{len(left_out)} rows"
        notes.append(f"left out {rows} of titles and notes, the first being row {grid.lines[left_out[0]]}")
    names = _names(grid, header, end)
    typist = Typist(grid, range(start, end), options.decimal_mark, notes)
    return pa.table({name: typist.column(position, name) for position, name in names.items()}), notes


def _is_parquet(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(4) == b"PAR1"


def _extent(grid: Grid) -> tuple[int, int]:
    """The row of the header, and that after the table, which ends at its source or at lone words."""
    end = len(grid.cells)
    header = pick_header([grid.row(row) for row in range(min(end, ROWS_SEARCHED))])
    last_rows = range(max(header + 1, end - ROWS_SEARCHED), end)
    end = next((row for row in last_rows if _is_source_line(grid.row(row), grid.row(row - 1))), end)
    while count_filled(grid.row(header)) > 1 and end > header + 2 and _is_sentence(grid.row(end - 1)):
        end -= 1
    return header, end


def _is_sentence(row: list[str]) -> bool:
    """Or the fence that closes a table copied from Markdown."""
    return not any(row[1:]) and bool(re.match(r"\D.* .* |```$", row[0]))


def _gives_units(row: list[str], below: list[str]) -> bool:
    """It has no label, and only words such as `km` or `%`, each above a number."""
    filled = [position for position, cell in enumerate(row) if cell]
    has_figure = any(looks_like_number(row[position]) or gap_of(row[position]) for position in filled)
    return not row[0] and not has_figure and all(looks_like_number(below[position]) for position in filled)


def _is_source_line(row: list[str], above: list[str]) -> bool:
    """`Obs` or `Nota` may also be a row's label, so without a colon it must stand alone, or end the figures."""
    ends_figures = any(map(looks_like_number, above)) and not any(map(looks_like_number, row))
    return bool(NOTES.match(fold(row[0]))) and (":" in row[0] or not any(row[1:]) or ends_figures)


def _names(grid: Grid, header: int, end: int) -> dict[int, str]:
    """By position. A column without a name or a value is left out."""
    names: dict[int, str] = {}
    for position, written in enumerate(grid.row(header)):
        if re.fullmatch(r"\d{6,}", written):
            cause = f"{shown(written)} is a value, not a column's name; add a header row"
            raise grid.fault(header, cause)
        if written or (grid.cells[header:end, position] != "").any():
            name = " ".join(written.split()) or f"column{position + 1}"
            is_repeat = name.lower() in map(str.lower, names.values())
            names[position] = f"{name}_{position + 1}" if is_repeat else name
    return names
