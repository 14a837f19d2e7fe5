"""Hold a table of population against what is known: Brazil's census totals, and the data set's other figures."""

from collections import Counter
from collections.abc import Collection

import numpy as np
import pandas as pd

from coorte.ibge import BRAZIL, CENSUS_TOTALS, PARTS_OF_TOWNS, brazil_areas, is_municipal
from coorte.importer.areas.places import Places
from coorte.importer.options import ImportFault, Reading, some

HOMES = ("census", "census_totals", "reference_estimates", "estimates_by_age", "reference_projections")
# A sample, a first release or IBGE's aggregates are within 0.3% of the census. The preview of 2022 was 2.3% above it.
_CENSUS_TOLERANCE, _SAMPLE_TOLERANCE = 0.01, 0.001
# IBGE's projections for 2022 were 6% above the census.
_ESTIMATE_TOLERANCE, _YEARS_BEYOND = 0.15, 10
# Half of a population, such as one sex, is well outside this; an estimate beside a census is seldom so.
_AREA_RATIO, NEAR_YEARS = 1.4, 3
# Every census since 2000 has had more municipalities. Below the other limit, the table is somebody's trial.
_ALL_TOWNS, _TRIAL = 5500, 1_000_000


def area_totals(reading: Reading) -> pd.DataFrame:
    """Home, source, area_code, year and population, of the areas that have both sexes."""
    parts = []
    for home in set(HOMES) & set(reading.tables):
        rows = reading.tables[home]
        when = "reference_date" if "reference_date" in rows else "year"
        groups = rows.groupby(["area_code", when])
        sums = groups.population.sum()[groups.sex.nunique() > 1] if "sex" in rows else groups.population.sum()
        totals = sums.reset_index()
        source = rows["source"].iloc[0] if "source" in rows else ""
        parts.append(totals.assign(year=totals.pop(when).astype(str).str[:4].astype(int), home=home, source=source))
    return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()


def check_national_totals(totals: pd.DataFrame, reading: Reading) -> None:
    upper = {
        level: {a.area_code for a in brazil_areas() if a.level == level} for level in ("country", "region", "state")
    }
    if not reading.places.in_brazil(BRAZIL) and not any(map(reading.places.in_brazil, upper["state"])):
        return
    census = bool(totals.home.str.startswith("census").any())
    sampled = "census" in reading.tables and (reading.tables["census"].basis != "count").any()
    levels = totals.area_code.map({code: area.level for code, area in reading.places.areas.items()})
    for (year, level), own in totals.groupby([totals.year, levels]):
        year, level, found = int(str(year)), str(level), own.population.sum()
        whole = len(own) >= (len(upper[level]) if level in upper else _ALL_TOWNS if level == "municipality" else np.inf)
        exact = census and year in CENSUS_TOTALS
        if not min(CENSUS_TOTALS) <= year <= max(CENSUS_TOTALS) + _YEARS_BEYOND:
            continue
        known = float(np.interp(year, list(CENSUS_TOTALS), list(CENSUS_TOTALS.values())))
        off, limit = found / known - 1, _CENSUS_TOLERANCE if exact else _ESTIMATE_TOLERANCE
        if not whole and off <= limit:
            continue
        said = (
            f"the census counted {known:,.0f}" if exact else f"the censuses put Brazil near {known / 1e6:.0f} million"
        )
        cause = f"in {year} the table gives Brazil {found:,.0f} people (by {level}), but {said}"
        in_thousands = abs(found * 1000 / known - 1) < _ESTIMATE_TOLERANCE
        if abs(off) > limit and (found > _TRIAL or in_thousands):
            advice = "if it is a preview or an estimate, give --as estimate; " if exact and abs(off) < 0.15 else ""
            _stop(f"{cause}; {advice}it may count only some people, or something else", reading)
        elif abs(off) > limit or (exact and abs(found - known) > 0.5 + sampled * _SAMPLE_TOLERANCE * known):
            reading.note(cause)


def check_other_figures(totals: pd.DataFrame, others: pd.DataFrame, reading: Reading) -> None:
    """`others` is like `totals`, for the data set. Figures of the same file and source are a matter for merging."""
    pairs = totals.merge(others, on="area_code", suffixes=("", "_other"))
    pairs["apart"] = (pairs.year - pairs.year_other).abs()
    same = (pairs.home == pairs.home_other) & (pairs.source == pairs.source_other) & (pairs.apart == 0)
    pairs = pairs[~same.groupby([pairs.area_code, pairs.year]).transform("any")]
    pairs = pairs[(pairs.apart <= NEAR_YEARS) & (pairs.population_other > 0)]
    pairs = pairs.assign(off=np.abs(np.log(pairs.population.clip(lower=0.5) / pairs.population_other)))
    nearest = pairs.sort_values(["apart", "off"]).drop_duplicates(["area_code", "year"])
    wrong = nearest[nearest.off > np.log(_AREA_RATIO)].sort_values(["apart", "off"], ascending=[True, False])
    if not len(wrong):
        return
    first = wrong.iloc[0]
    cause = (
        f"{reading.places.describe(first.area_code)} has {first.population:,.0f} people in {first.year}, but "
        f"{first.population_other:,.0f} in {first.home_other}.csv for {first.year_other}"
    )
    cause += f" ({len(wrong) - 1:,} more of {len(nearest):,} are as far apart)" if len(wrong) > 1 else ""
    if 2 * (wrong.apart == 0).sum() > len(nearest) and not reading.options.on_conflict:
        _stop(f"{cause}; the table may count only some people, or something else", reading)
    else:
        reading.note(cause)


def check_parents(totals: pd.DataFrame, reading: Reading) -> None:
    parents = totals.area_code.map({code: area.parent_code for code, area in reading.places.areas.items()})
    below = totals.groupby([parents, totals.year]).population.sum().rename("below").reset_index()
    both = totals.merge(below, on=["area_code", "year"])
    for row in both[both.below > both.population * (1 + _CENSUS_TOLERANCE)].head(1).to_dict("records"):
        area = reading.places.describe(row["area_code"])
        reading.note(
            f"{area} has {row['population']:,.0f} people in {row['year']}, but its areas have {row['below']:,.0f}"
        )


def report_new_towns(listed: Collection[str], places: Places, reading: Reading) -> None:
    """A code that is new to a state whose municipalities are listed is a new town, an extinct one, or a mistake."""
    towns = [code for code, area in places.areas.items() if area.level == "municipality" and is_municipal(code)]
    states = Counter(code[:2] for code in towns if code in listed)
    if new := [places.describe(code) for code in towns if code not in listed and states[code[:2]]]:
        reading.note(f"areas.csv lists municipalities of their states but lacked these, which were added: {some(new)}")


def report_new_level(listed: Collection[str], reading: Reading) -> None:
    """Projections are of the lowest level by default, so the first parts of a town change what the data set gives."""
    before = {reading.places.areas[code].level for code in listed}
    added = {area.level for area in reading.places.areas.values()} - before
    if "municipality" in before and (parts := sorted(added.intersection(PARTS_OF_TOWNS.values()))):
        reading.note(
            f"the data set gains the level {parts[0]}, and projections are of its lowest level; "
            "to go on projecting municipalities, use another folder, or set `level` in projections.csv"
        )


def _stop(cause: str, reading: Reading) -> None:
    if not reading.options.ignore_totals:
        raise ImportFault(f"{reading.label}: {cause}. To import it as it is, give --ignore-totals")
    reading.note(cause)
