"""Hold a table against what is known: Brazil's census totals, the data set's own figures, the sizes of areas."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from coorte.ibge import BRAZIL, CENSUS_TOTALS, PARTS_OF_TOWNS, brazil_areas, is_municipal
from coorte.importer.options import INDICATORS, ImportFault, Reading, some

HOMES = ("census", "census_totals", "reference_estimates", "estimates_by_age", "reference_projections")
# A sample, a first release or IBGE's aggregates are within 0.3% of the census. The preview of 2022 was 2.3% above it.
_CENSUS_TOLERANCE, _SAMPLE_TOLERANCE = 0.01, 0.001
# IBGE's projections for 2022 were 6% above the census.
_ESTIMATE_TOLERANCE, _YEARS_BEYOND = 0.15, 10
# Half of a population, such as one sex, is well outside this; an estimate beside a census is seldom so.
# Each year between two figures widens it, by the pace of the fastest frontier states.
_AREA_RATIO, _YEARLY_RATIO = 1.4, 1.05
# One or two areas may be exceptions, as a town that was split is, by this further factor.
_FEW, _EXCEPTION_RATIO = 2, 3
# Since 1991 no municipality has had under 750 people and no state under 217,000. Before, a tenth of these will do.
_SIZES = {"municipality": (500, 2e7), "state": (2e5, 7e7), "region": (5e6, 1.5e8), "country": (1e7, 4e8)}
_SIZES_SINCE = 1991
# For each inhabitant, within the factor of an exception.
_EVENT_RATES = {"births": 0.015, "deaths": 0.006}
# Every census since 2000 has had more municipalities. Below the other limit, the table is somebody's trial.
_ALL_TOWNS, _TRIAL = 5500, 1_000_000


def area_totals(reading: Reading) -> pd.DataFrame:
    """Home, source, area_code, year and population; and `share`, the part of an area's people that this stands for."""
    parts = []
    for home in set(HOMES) & set(reading.tables):
        rows = reading.tables[home]
        when = "reference_date" if "reference_date" in rows else "year"
        groups = rows.groupby(["area_code", when])
        totals = groups[["population"]].sum().assign(share=groups.sex.nunique() / 2 if "sex" in rows else 1)
        totals, source = totals.reset_index(), rows["source"].iloc[0] if "source" in rows else ""
        parts.append(totals.assign(year=totals.pop(when).astype(str).str[:4].astype(int), home=home, source=source))
    if reading.event:
        rows = reading.tables[INDICATORS].rename(columns={"value": "population"})
        parts.append(rows.assign(home=INDICATORS, share=_EVENT_RATES[reading.event]))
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
    for (year, level), own in totals[totals.share == 1].groupby([totals.year, levels]):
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


def check_sizes(totals: pd.DataFrame, others: pd.DataFrame, reading: Reading) -> None:
    """Each area must be of a believable size: by the data set's figures, `others`, or else by its level."""
    listed = totals.area_code.isin(others.area_code)
    if listed.any():
        _judge(_against_own(totals[listed], others, reading), reading)
    if not reading.event:
        _judge(_against_level(totals[~listed & (totals.population > 0)], reading), reading)


def _against_own(totals: pd.DataFrame, others: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """By the figure of the nearest year. One of the same file, source and year is a matter for merging."""
    key, types = ["area_code", "home", "source", "year"], {"area_code": "object", "year": "int64"}
    totals, others = totals.astype(types), others.astype(types)
    others = others[others.population > 0]
    years = others[["area_code", "year"]].drop_duplicates().assign(then=others.year).sort_values("year")
    totals = totals.merge(others[key], how="left_anti").astype(types).sort_values("year")
    pairs = pd.merge_asof(totals, years, on="year", by="area_code", direction="nearest").merge(
        others.rename(columns={"year": "then", "population": "known", "home": "where"}).drop(columns="source")
    )
    apart = (pairs.year - pairs.then).abs()
    allowed = _AREA_RATIO * _YEARLY_RATIO**apart * (_EXCEPTION_RATIO if reading.event else 1)
    pairs["excess"] = np.exp(np.abs(np.log(pairs.population.clip(lower=0.5) / pairs.share / pairs.known))) / allowed
    pairs["gross"] = (apart == 0) | (pairs.excess > _EXCEPTION_RATIO)
    pairs["but"] = "{known:,.0f}" + " people" * bool(reading.event) + " in {where}.csv for {then:.0f}"
    pairs = pairs[(pairs.population > 0) | (apart == 0)]  # In another year, the area may not have existed.
    return pairs.sort_values("excess").drop_duplicates(["area_code", "year"])


def _against_level(totals: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    places = reading.places
    codes = (code for code in totals.area_code.unique() if places.areas[code].level in _SIZES)
    levels = {code: places.areas[code].level for code in codes if places.in_brazil(code)}
    totals = totals.assign(level=totals.area_code.map(levels)).dropna(subset="level")
    least, most = (totals.level.map({k: v[end] for k, v in _SIZES.items()}).astype(float) for end in (0, 1))
    least, size = least / np.where(totals.year < _SIZES_SINCE, 10, 1), totals.population / totals.share
    but = np.where(size < least, "no {level} of Brazil is that small", "no {level} of Brazil is that large")
    return totals.assign(excess=np.maximum(least / size, size / most), gross=False, but=but)


def _judge(sizes: pd.DataFrame, reading: Reading) -> None:
    """Refuse where most are wrong, unless they are few, not far off, and the table says that they are people."""
    if not len(wrong := sizes[sizes.excess > 1].sort_values("excess", ascending=False)):
        return
    first = wrong.iloc[0]
    cause = f"{reading.places.describe(first.area_code)} has {first.population:,.0f} {reading.event or 'people'} "
    cause += f"in {first.year}, but {first.but.format(**first)}"
    cause += f" ({len(wrong) - 1:,} more of {len(sizes):,} are like it)" if len(wrong) > 1 else ""
    sure = reading.doubt or reading.event or wrong.gross.any() or wrong.area_code.nunique() > _FEW
    # A conflict's flag says that the data set's own figures may be the wrong ones.
    overruled = reading.options.on_conflict and "known" in sizes and not (reading.doubt or reading.event)
    if sure and 2 * len(wrong) > len(sizes) and not overruled:
        _stop(f"{cause}; {reading.doubt or 'the table may count only some people, or something else'}", reading)
    else:
        reading.note(cause)


def check_parents(totals: pd.DataFrame, reading: Reading) -> None:
    totals = totals[totals.share == 1]
    parents = totals.area_code.map({code: area.parent_code for code, area in reading.places.areas.items()})
    below = totals.groupby([parents, totals.year]).population.sum().rename("below").reset_index()
    both = totals.merge(below, on=["area_code", "year"])
    for row in both[both.below > both.population * (1 + _CENSUS_TOLERANCE)].head(1).to_dict("records"):
        area = reading.places.describe(row["area_code"])
        reading.note(
            f"{area} has {row['population']:,.0f} people in {row['year']}, but its areas have {row['below']:,.0f}"
        )


def report_new_areas(listed: Collection[str], reading: Reading) -> None:
    """A new town may be an extinct one or a mistake. The first parts of a town change what the data set projects."""
    places = reading.places
    codes = reading.codes.difference(listed)
    codes |= {code[:7] for code in codes if code[:7] in places.areas and code[:7] not in listed}
    towns = {code for code, area in places.areas.items() if area.level == "municipality" and is_municipal(code)}
    states = {code[:2] for code in towns.intersection(listed)}
    if new := [places.describe(code) for code in sorted(codes & towns) if code[:2] in states]:
        reading.note(f"areas.csv lists municipalities of their states but lacked these, which were added: {some(new)}")
    before = {places.areas[code].level for code in listed}
    added = {places.areas[code].level for code in codes} - before
    if "municipality" in before and (parts := sorted(added.intersection(PARTS_OF_TOWNS.values()))):
        reading.note(
            f"the data set gains the level {parts[0]}, and projections are of its lowest level; "
            "to go on projecting municipalities, use another folder, or set `level` in projections.csv"
        )


def _stop(cause: str, reading: Reading) -> None:
    if not reading.options.ignore_totals:
        raise ImportFault(f"{reading.label}: {cause}. To import it as it is, give --ignore-totals")
    reading.note(cause)
