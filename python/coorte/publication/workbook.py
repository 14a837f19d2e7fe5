"""The workbook: its contents, a sheet for each table with the years across, and the sources."""

import math
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import XlsxFileError

from coorte.errors import CoorteError
from coorte.export.sheets import MOST_AREAS_UNASKED, MOST_ROWS
from coorte.publication.subject import Subject
from coorte.publication.tables import DECIMALS, Table

NAVY, PALE, AMBER = "#1F3A5F", "#E8EEF5", "#8A5A00"
STYLES: dict[str, dict[str, Any]] = {
    "text": {"num_format": "@"},
    "prose": {"text_wrap": True, "valign": "top"},
    "title": {"bold": True, "font_size": 11, "font_color": NAVY},
    "warning": {"bold": True, "font_color": "#B00020"},
    "heading": {"bold": True, "font_color": "white", "bg_color": NAVY},
    "year": {"align": "right"},
    "untested": {"bg_color": AMBER, "num_format": '0"*"'},
    "total": {"bg_color": PALE},
    "sum": {"bold": True},
    "rule": {"top": 1, "top_color": "#B8C2CC"},
    "link": {"font_color": "#0B57D0", "underline": 1},
    **{f"decimals {n}": {"num_format": f"#,##0.{'0' * n}".rstrip("."), "align": "right"} for n in range(3)},
}
# Widths are in characters. A page is A4, on its side.
LABEL_WIDTHS = (9, 36)
TITLE_WIDTH = 56
PAGE_WIDTH = 145
YEARS_ON_A_PAGE = 10
PROSE_WIDTH = 120
HEADING_ROW = 3
A4 = 9


def write_workbook(subject: Subject, tables: Sequence[Table], notes: Mapping[str, Sequence[str]], path: Path) -> None:
    """`notes` are the paragraphs under each heading of the last sheet."""
    with TemporaryDirectory() as scratch:
        book = Book(subject, path, scratch)
        sheets = [(table, name) for table in tables for name in table.sheets]
        book.contents([name for _, name in sheets])
        for number, (table, name) in enumerate(sheets, start=1):
            book.table(number, table, name)
        book.sources(notes)
        try:
            book.close()
        except XlsxFileError as error:
            raise CoorteError(f"cannot write {path.name}: {error}. Nothing was changed") from error


class Book:
    """Text goes in by `write_string` alone: `write` takes it for a formula or a link by its look."""

    def __init__(self, subject: Subject, path: Path, scratch: str) -> None:
        self.subject, self.say = subject, subject.say
        font = {"font_name": "Arial", "font_size": 9}
        self.book = Workbook(path, {"constant_memory": True, "tmpdir": scratch, "default_format_properties": font})
        self.book.set_properties({"title": self.say("word.title"), "subject": self.say("word.release_only")})
        self.style = cache(self._style)
        self.close = self.book.close
        self.places = {
            place["place"]: place | {"level": subject.words.format_field(place["level"], "level")}
            for place in subject.rows("select * exclude (codes) from places")
        }
        self.legend = [subject.untested] if subject.horizon > subject.tested else []
        [most] = subject.rows("select max(population) as people from people")
        self.year_width = max(len(f"{most['people']:,}") + 2, 10)

    def contents(self, names: Sequence[str]) -> None:
        page = self._page("contents", widths := [22, PROSE_WIDTH - 22])
        for row, (number, name) in enumerate([*enumerate(names, start=1), (0, "sources")], start=HEADING_ROW):
            sheet = self.say(f"sheet.{name}")
            page.write_url(row, 0, f"internal:'{sheet}'!A1", self.style("link"), sheet)
            page.write_string(row, 1, self._title(number, name, "entry") if number else self.say("title.sources"))
        texts = [self.say("word.not_official"), *self.legend, self.say("word.signs")]
        self._prose(page, row + 2, texts, widths)

    def sources(self, notes: Mapping[str, Sequence[str]]) -> None:
        page, row = self._page("sources", [PROSE_WIDTH]), HEADING_ROW
        for heading, paragraphs in notes.items():
            page.write_string(row, 0, self.say(f"heading.{heading}"), self.style("heading"))
            row = self._prose(page, row + 1, paragraphs, [PROSE_WIDTH]) + 1

    def table(self, number: int, table: Table, name: str) -> None:
        subject, measures, lag = self.subject, table.sheets[name], int(table.is_of_periods)
        years = list(range(subject.base_year, subject.horizon + 1 - lag))
        notes = [self.say("word.source"), self.say(f"foot.{name}")]
        if subject.count > MOST_AREAS_UNASKED and name != "totals":
            years = [year for year in years if year % 5 == 0 or year in (years[0], years[-1])]
            notes.append(self.say("word.thinned", file=f"{table.name}.csv"))
        labels = ["code", "name", "level", *(["parent"] if subject.has_many_parents and name != "groups" else [])]
        labels += ["sex", "age"] if table.with_sums else ["age"] if table.keys else ["measure"] * (len(measures) > 1)
        widths, first = self._widths(table, measures, labels), len(labels)
        page = self._page(name, widths, self._title(number, name), self.legend)
        page.set_column(first, first + len(years) - 1, self.year_width)
        for column, label in enumerate(labels):
            page.write_string(HEADING_ROW, column, self.say(f"label.{label}"), self.style("heading"))
        for column, year in enumerate(years, start=first):
            is_untested = year + lag > subject.tested
            style = self.style("heading", "year", *["untested"] * is_untested)
            if lag:
                page.write_string(HEADING_ROW, column, f"{year}/{(year + 1) % 100:02}{'*' * is_untested}", style)
            else:
                page.write_number(HEADING_ROW, column, year, style)

        row, previous = HEADING_ROW, None
        for place, texts, marks, measure, values in self._rows(table, measures, years):
            row += 1
            if row > MOST_ROWS - 10:
                raise CoorteError(f"the sheet {page.name} would pass Excel's {MOST_ROWS:,} rows: publish by --area")
            if place["is_listed"] and not place["is_small"]:
                marks += ["total"] if table.with_sums else ["total", "sum"]
            marks += ["rule"] * (place is not previous and name != "totals")
            text, figure = self.style("text", *marks), self.style(f"decimals {DECIMALS.get(measure, 0)}", *marks)
            cells, previous = place | texts, place
            for column, label in enumerate(labels):
                page.write_string(row, column, cells[label] or "", text)
            for column, value in enumerate(values, start=first):
                if value is None:
                    page.write_string(row, column, "...", figure)
                else:
                    page.write_number(row, column, value, figure)
        self._prose(page, row + 2, notes, widths)
        page.freeze_panes(HEADING_ROW + 1, first)
        page.autofilter(HEADING_ROW, 0, row, first - 1)
        page.ignore_errors({"number_stored_as_text": f"A1:A{row + 1}"})
        page.repeat_rows(0, HEADING_ROW)
        page.repeat_columns(0, first - 1)
        across = math.ceil(len(years) / YEARS_ON_A_PAGE)
        each = math.ceil(len(years) / across)
        page.set_v_pagebreaks(list(range(first + each, first + len(years), each)))
        page.print_across()
        page.set_print_scale(min(100, 100 * PAGE_WIDTH // (sum(widths) + each * self.year_width + first + each)))

    def _rows(
        self, table: Table, measures: Sequence[str], years: list[int]
    ) -> Iterator[tuple[dict[str, Any], dict[str, str], list[str], str, list[float | None]]]:
        """Each row's place, labels, styles, measure and figures."""
        execute, width = self.subject.connection.execute, 1 + len(table.keys)
        execute(f"create or replace temp table shown_years as select unnest({years})")
        order = [f"{key} {'desc' if key == 'sex' else 'asc'} nulls first" for key in table.keys]
        result = execute(f"""
            select {", ".join(["place", *table.keys, "year", *measures])}
            from ({table.with_sums or f"from published_{table.name} where year in (from shown_years)"})
            order by {", ".join(["place", *order])}
        """)
        rows = (row for batch in iter(lambda: result.fetchmany(10_000), []) for row in batch)
        labels_of = cache(self._labels)
        for (place, *keys), alike in groupby(rows, lambda row: row[:width]):
            by_year = {row[width]: row[width + 1 :] for row in alike}
            for position, measure in enumerate(measures):
                values = [by_year[year][position] if year in by_year else None for year in years]
                is_sum = bool(table.with_sums) and keys[1] is None
                if any(value is not None for value in values):
                    yield self.places[place], labels_of(measure, *keys), ["sum"] * is_sum, measure, values

    def _labels(
        self, measure: str, sex: str | None = None, first: int | None = None, last: int | None = None, band: str = ""
    ) -> dict[str, str]:
        form = "all" if first is None else "open" if last is None else "one" if first == last else "range"
        sexes, age = self.say(f"sex.{sex or 'both'}"), self.say(f"age.{form}", first=first, last=last)
        if band not in ("", f"{first}-{last}", f"{first}+") or (band and sex):
            age = f"{band} ({sexes.lower()}, {age})" if sex else f"{band} ({age})"
        return {"sex": sexes, "age": age, "measure": self.say(f"label.{measure}")}

    def _title(self, number: int, name: str, form: str = "table") -> str:
        return self.say(f"word.{form}", number=number, title=self.say(f"title.{name}"))

    def _widths(self, table: Table, measures: Sequence[str], labels: Sequence[str]) -> list[int]:
        keys = self.subject.rows(f"select distinct {', '.join(['1', *table.keys])} from published_{table.name}")
        rows = [self._labels(measure, *[key[name] for name in table.keys]) for measure in measures for key in keys]
        rows += [place for place in self.places.values() if place["is_listed"] != (table.name == "groups")]
        least, most = LABEL_WIDTHS
        widths = [min(max(least, *(len(row.get(label) or "") + 2 for row in rows)), most) for label in labels]
        widths[1] += max(TITLE_WIDTH - sum(widths), 0)
        return widths

    def _page(self, name: str, widths: Sequence[int], title: str = "", legend: Sequence[str] = ()) -> Any:
        """A sheet with its title. That stays within the first columns, which are frozen, and printed on every page."""
        page = self.book.add_worksheet(self.say(f"sheet.{name}"))
        for column, width in enumerate(widths):
            page.set_column(column, column, width)
        page.hide_gridlines(2)
        page.set_paper(A4)
        page.set_landscape()
        page.set_margins(0.5, 0.5, 0.5, 0.7)
        page.set_footer(f"&L&8&A&R&8{self.say('word.page')}")
        self._prose(page, 0, [title or self.say("word.title")], widths, "title")
        self._prose(page, 1, [" ".join([self.say("word.release_only"), *legend])], widths)
        if self.subject.is_synthetic:
            self._prose(page, 2, [self.say("word.synthetic")], widths, "warning")
        if not title:
            page.fit_to_pages(1, 0)
        return page

    def _prose(self, page: Any, row: int, texts: Iterable[str], widths: Sequence[int], *styles: str) -> int:
        """Paragraphs across the first columns. Returns the row after them."""
        style, (letters, height) = self.style("prose", *styles), (0.85, 15) if "title" in styles else (1.05, 12)
        for text in texts:
            page.set_row(row, height * len(textwrap.wrap(text, int(letters * sum(widths)))) + 3)
            if len(widths) > 1:
                page.merge_range(row, 0, row, len(widths) - 1, "", style)
            page.write_string(row, 0, text, style)
            row += 1
        return row

    def _style(self, *names: str) -> Any:
        return self.book.add_format({key: value for name in names for key, value in STYLES[name].items()})
