"""Say what was imported, with row counts and totals."""

import pandas as pd

from coorte.importer.areas.places import Places
from coorte.importer.options import INDICATORS
from coorte.text.subjects import SUBJECTS

_MOST_DATES = 6


def describe_rows(name: str, rows: pd.DataFrame, outcome: str, places: Places) -> list[str]:
    when = "reference_date" if "reference_date" in rows else "year"
    dates = sorted(rows[when].unique())
    about = [f"source {source}" for source in rows["source"].unique()] if "source" in rows else []
    about += ["1 area" if (count := rows.area_code.nunique()) == 1 else f"{count:,} areas"]
    about += [f"{dates[0]} to {dates[-1]}" if len(dates) > 1 else str(date) for date in dates[:1]]
    lines = [f"{name}.csv: {len(rows):,} rows ({outcome}); {', '.join(about)}"]
    for column in rows.columns.intersection(["population", *SUBJECTS]):
        # A total for each level, so that nobody is counted twice and the levels check one another.
        areas = rows.groupby([when, "area_code"], as_index=False)[[column]].sum()
        areas["level"] = areas.area_code.map({code: area.level for code, area in places.areas.items()})
        for date in dates if len(dates) <= _MOST_DATES else (dates[0], dates[-1]):
            levels = areas[areas[when] == date].groupby("level")[column].agg(["sum", "count"]).sort_values("count")
            totals = [f"{row['sum']:,.0f} ({level}: {row['count']:,.0f})" for level, row in levels.iterrows()]
            lines.append(f"  {date}: {'; '.join(totals)}")
    for indicator, own in rows.groupby("indicator") if name == INDICATORS else ():
        sums = own.groupby("year").value.sum()
        sums = sums if len(sums) <= _MOST_DATES else sums.iloc[[0, -1]]
        lines.append(f"  {indicator}: {'; '.join(f'{total:,.0f} in {year}' for year, total in sums.items())}")
    return lines
