"""pandas frames from a built warehouse."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path

import pandas as pd

from coorte.build.output import Output
from coorte.errors import CoorteError
from coorte.export.catalog import WIDE, read_marts
from coorte.export.connection import reading
from coorte.export.filters import Filters, check_known
from coorte.export.selection import Selection
from coorte.query.statement import read_only_query
from coorte.rates.macro import add_rates_for
from coorte.rates.request import Request

Values = str | int | Iterable[str | int] | None


class Warehouse:
    """The warehouse at `path`: the folder given to `coorte run --out`, or the DuckDB file under any name.

    Each call opens the file read-only and closes it, so an idle notebook neither blocks a rebuild nor misses one.
    Filters take one value or several, as in `coorte export`: an area brings every area inside it.
    """

    def __init__(self, path: str | PathLike[str] = "output") -> None:
        path = Path(path).expanduser().absolute()
        self.path = path if path.is_file() or path.suffix == ".duckdb" else Output(path).warehouse
        with reading(self.path) as connection:
            read_marts(connection)  # Fail here, not at the first query.

    def __repr__(self) -> str:
        return f"Warehouse({str(self.path)!r})"

    def tables(self) -> pd.DataFrame:
        """Each mart's name and description."""
        with reading(self.path) as connection:
            marts = read_marts(connection).values()
        return pd.DataFrame([(mart.name, mart.description) for mart in marts], columns=["table", "description"])

    def columns(self, table: str) -> pd.DataFrame:
        """The name, type and description of each column of a mart."""
        with reading(self.path) as connection:
            marts = read_marts(connection)
        check_known("table", [table], marts)
        return pd.DataFrame(map(vars, marts[table].columns))

    def table(
        self,
        name: str,
        *,
        projection: Values = None,
        area: Values = None,
        level: Values = None,
        year: Values = None,
        grouping: Values = None,
        group: Values = None,
    ) -> pd.DataFrame:
        """Rows of any mart, in the order of its grain. A filter on a column that the mart lacks is an error."""
        filters = Filters(
            _texts(projection), _texts(area), _texts(level), _texts(year), [name], _texts(grouping), _texts(group)
        )
        with reading(self.path) as connection:
            selection = Selection(connection, filters)
            mart = selection.marts[name]
            for column, values in (
                ("projection_id", filters.projections),
                ("area_code", filters.areas or filters.levels),
                ("area_code" if mart.has("area_code") else "group_code", filters.groups or filters.groupings),
            ):
                if values and not mart.has(column):
                    raise CoorteError(f"{name} has no {column} to filter by")
            return connection.execute(selection.query(mart)).df()

    def population(self, projection: str | None = None, *, area: Values = None, year: Values = None) -> pd.DataFrame:
        """Population by sex and age with names, for one projection at its lowest level: safe to add up in a year."""
        frame = self.table(WIDE, projection=projection, area=area, year=year)
        if frame.empty:
            raise CoorteError(f"{projection or 'the warehouse'} has no figures by age here: see fct_population_totals")
        return frame

    def rates(
        self,
        counts: str | PathLike[str] | pd.DataFrame,
        *,
        level: str | None = None,
        grouping: str | None = None,
        by_sex: bool = False,
        pool: bool = False,
        area: str | None = None,
        year: str | int | None = None,
        sex: str | None = None,
        ages: str | None = None,
        missing: str | None = None,
        standard: str = Request.standard,
        official: bool = False,
        per: int = Request.per,
        columns: Mapping[str, str] | None = None,
        only: Mapping[str, str] | None = None,
        sheet: str | None = None,
        ignore_totals: bool = False,
    ) -> pd.DataFrame:
        """Crude and age-standardised rates from a file or a frame of counts, as `coorte rates` gives them.

        The arguments are that command's options, and its notes are warnings.
        """
        from coorte.importer import Options
        from coorte.rates.compute import compute_rates

        request = Request(level, grouping, by_sex, pool, area, year, sex, ages, missing, standard, official, per)
        sheets = (sheet,) if sheet else ()
        options = Options(columns=columns or {}, only=only or {}, sheets=sheets, ignore_totals=ignore_totals)
        source = counts if isinstance(counts, pd.DataFrame) else Path(counts).expanduser()
        with reading(self.path) as connection:
            for note in compute_rates(connection, source, request, options):
                warnings.warn(note, stacklevel=2)
            return connection.execute("from result").df()

    def sql(self, query: str, parameters: Sequence[object] | Mapping[str, object] | None = None) -> pd.DataFrame:
        """Run a query, with `?` or `$name` for parameters. Marts need no schema."""
        with reading(self.path) as connection:
            add_rates_for(connection, query)
            return connection.execute(read_only_query(connection, query), parameters).df()


def _texts(values: Values) -> list[str]:
    if values is None:
        return []
    texts = [str(values)] if isinstance(values, str) or not isinstance(values, Iterable) else list(map(str, values))
    if not texts:
        raise CoorteError("a filter is empty: give it a value, or None for everything")
    return texts
