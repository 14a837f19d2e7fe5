"""An Excel workbook."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook
from xlsxwriter.exceptions import XlsxFileError

from coorte.errors import CoorteError
from coorte.export.outcome import Outcome
from coorte.export.selection import Selection
from coorte.export.sheets import MOST_ROWS, Sheet, demographic_sheets, table_sheets, with_one_projection_by_default
from coorte.export.sources import Section, sections
from coorte.export.staging import staged

WIDTHS = {"name": 28, "area_name": 28, "group_name": 28, "indicator": 26, "description": 50}
UNTESTED = "a year marked * is beyond any backtest of a projection here: see Backtested to, below"


def write_workbook(selection: Selection, path: Path) -> Outcome:
    if selection.filters.tables:
        sheets, notes = table_sheets(selection), selection.shortfalls()
    else:
        selection = with_one_projection_by_default(selection)
        sheets, notes = demographic_sheets(selection)
    tested = _last_backtested_year(selection)
    for sheet in sheets:
        if sheet.rows > MOST_ROWS:
            raise CoorteError(
                f"the sheet {sheet.name} would have {sheet.rows:,} rows, and Excel's limit is {MOST_ROWS:,} below the"
                " header: narrow it with --projection, --area, --level or --year, or export to a folder"
            )

    with staged(path.parent) as draft, TemporaryDirectory() as scratch:
        book = Workbook(draft / path.name, {"constant_memory": True, "tmpdir": scratch, "nan_inf_to_errors": True})
        for sheet in sheets:
            _write_sheet(book, sheet, selection, tested)
        marks = [] if tested is None or selection.filters.tables else [UNTESTED]
        _write_sources(book, sections(selection, sheets, notes + marks), opens_first=selection.is_synthetic)
        try:
            book.close()
        except XlsxFileError as error:
            raise CoorteError(f"cannot write {path}: {error}") from error
    return Outcome(str(path), {sheet.name: sheet.rows for sheet in sheets}, notes)


def _last_backtested_year(selection: Selection) -> int | None:
    """The last year that is tested for all the selected projections; None if the warehouse does not say."""
    if not selection.marts["dim_projection"].has("last_backtested_year"):
        return None
    query = f"select min(coalesce(last_backtested_year, base_year)) from {selection.source('dim_projection')}"
    year: int | None = selection.rows(query)[0][0]
    return year


def _write_sheet(book: Workbook, sheet: Sheet, selection: Selection, tested: int | None) -> None:
    page = book.add_worksheet(sheet.name)
    header = book.add_format({"bold": True, "bottom": 1})
    untested = book.add_format({"bold": True, "bottom": 1, "num_format": '0"*"'})
    text, day, figure = (book.add_format({"num_format": code}) for code in ("@", "yyyy-mm-dd", sheet.year_format))
    result = selection.connection.execute(sheet.query)
    names = [column[0] for column in result.description]
    for column, name in enumerate(names):
        page.set_column(column, column, WIDTHS.get(name, max(len(name) + 3, 12)))
        if name.isdigit():
            page.write_number(0, column, int(name), untested if tested and int(name) > tested else header)
        else:
            page.write_string(0, column, name, header)
    page.freeze_panes(1, sheet.frozen_columns)
    page.autofilter(0, 0, sheet.rows, len(names) - 1)

    rows = (row for batch in iter(lambda: result.fetchmany(10_000), []) for row in batch)
    for number, row in enumerate(rows, start=1):
        for column, value in enumerate(row):
            # Never `write`, which takes text for a formula or a link by its look.
            if isinstance(value, str):
                page.write_string(number, column, value, text)
            elif isinstance(value, bool):
                page.write_boolean(number, column, value)
            elif isinstance(value, date):
                page.write_datetime(number, column, value, day)
            elif value is not None:
                page.write_number(number, column, value, figure)


def _write_sources(book: Workbook, content: Iterable[Section], opens_first: bool) -> None:
    page = book.add_worksheet("Sources")
    bold = book.add_format({"bold": True})
    plain = book.add_format({"text_wrap": True, "valign": "top", "align": "left"})
    page.set_column(0, 0, 30)
    page.set_column(1, 1, 100)
    page.set_column(2, 6, 22)
    number = 0
    for header, rows in content:
        for row in (header, *rows):
            for column, value in enumerate(row):
                if value is not None:
                    page.write_string(number, column, str(value), bold if row is header else plain)
            number += 1
        number += 1
    if opens_first:
        page.activate()
