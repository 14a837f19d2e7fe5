"""Tell from its look what kind of target the user gave, and export to it."""

import re
from pathlib import Path

from coorte.errors import CoorteError
from coorte.export.connection import reading
from coorte.export.filters import Filters
from coorte.export.folder import write_folder
from coorte.export.outcome import Outcome
from coorte.export.selection import Selection, lacks_names

KINDS = "--to takes a folder, an .xlsx file or a postgresql:// address"
NO_DRIVER = (
    "PostgreSQL's client library, libpq, was not found: run `pip install \"psycopg[binary]\"`, or install PostgreSQL's"
    " programs and put their folder on PATH"
)
FILE_SUFFIXES = (".csv", ".parquet", ".xls", ".xlsm", ".ods", ".duckdb", ".db", ".sqlite", ".json", ".zip")


def export(
    warehouse: Path,
    target: str,
    filters: Filters,
    file_format: str | None = None,
    schema: str | None = None,
    names: bool | None = None,
) -> Outcome:
    """Unless `names` says otherwise, what people read has the areas' names, and what programs read is the mart."""
    kind = _kind(target)
    if file_format and kind != "folder":
        raise CoorteError("--format applies only to a folder")
    if schema is not None and kind != "postgres":
        raise CoorteError("--schema applies only to a postgresql:// address")
    is_for_people = kind == "workbook" or file_format == "csv-br"
    with reading(warehouse) as connection:
        selection = Selection(connection, filters, names=is_for_people if names is None else names)
        if filters.tables and not any(selection.count(selection.source(name)) for name in filters.tables):
            raise CoorteError(f"there are no rows to export ({filters})")
        if kind == "postgres":
            try:
                from coorte.export.postgres import write_postgres
            except ImportError:
                raise CoorteError(NO_DRIVER) from None

            outcome = write_postgres(selection, target, "coorte" if schema is None else schema)
        elif kind == "workbook":
            from coorte.export.workbook import write_workbook

            outcome = write_workbook(selection, Path(target).expanduser())
        else:
            outcome = write_folder(selection, Path(target).expanduser(), file_format or "parquet")
        if kind != "workbook":
            outcome.notes += selection.shortfalls()
        if names is None and not is_for_people and any(map(lacks_names, selection.tables)):
            outcome.notes.append("areas go by their codes, which dim_area explains; --names adds their names")
        if selection.is_synthetic:
            outcome.notes.append("the data set is synthetic: these figures are invented")
    return outcome


def _kind(target: str) -> str:
    if target.startswith(("postgresql://", "postgres://")):
        return "postgres"
    # A mistyped address must not become a folder named after its password, nor be repeated here.
    if not target.strip() or re.search(r"://|^\s*postgres(ql)?:|^[^/\\]{2,}:.*@|\b(password|dbname)\s*=", target, re.I):
        raise CoorteError(KINDS)
    path = Path(target)
    if path.suffix.lower() == ".xlsx":
        return "workbook"
    if path.suffix.lower() in FILE_SUFFIXES and not path.is_dir():
        raise CoorteError(f"{KINDS}, not a {path.suffix} file. In a folder, --format and --table choose the files")
    return "folder"
