"""Invented figures under the real states, adding up to the real census totals.

Each state has two square towns. Sergipe also has one new before each later census, one newer still, and one extinct.
"""

import gzip
import json

import pandas as pd
import shapely
from ibge_meshes import topology_of

from coorte.ibge import CENSUS_DATES, brazil_areas, brazil_states

TOTALS = {
    1970: 93_134_846,
    1980: 119_011_052,
    1991: 146_825_475,
    2000: 169_799_170,
    2010: 190_755_799,
    2022: 203_080_756,
}
CHANGES = [
    ("2800030", "2800010", 2001),
    ("2800030", "2800020", 2001),
    ("2800040", "2800020", 2013),
    ("2800050", "2800010", 2025),
]
FIRST_YEARS = {area: year for area, _, year in CHANGES}
EXTINCT = "2800060"


def write_small_brazil(folder):
    states = [state.area_code for state in brazil_states()]
    towns = sorted([*(f"{state}000{n}0" for state in states for n in (1, 2)), *FIRST_YEARS])
    areas = [area._asdict() for area in brazil_areas()]
    for town in [*towns, EXTINCT]:
        regions = {"intermediate_region_code": f"{town[:2]}01", "immediate_region_code": f"{town[:2]}0001"}
        area = {"area_code": town, "name": f"São {town}", "level": "municipality", "parent_code": town[:2]}
        areas.append(area | (regions if town != EXTINCT else {}))
    estimates = [
        ("ibge", town, year, 3_000_000 + year if town not in FIRST_YEARS else 9000)
        for town in towns
        for year in (2001, 2013, 2021, 2025)
        if year >= FIRST_YEARS.get(town, 0)
    ]
    # As zeros, too, before a town existed. The extinct one has no figures.
    events = [
        (town, year, indicator, (year - 2000) * times * (year >= FIRST_YEARS.get(town, 0)) * (town != "2800020"))
        for town in towns
        for year in (2012, 2021)
        for indicator, times in (("births", 10), ("deaths", 3))
    ]
    tables = {
        "symptomatic_indicators": pd.DataFrame(events, columns=["area_code", "year", "indicator", "value"]),
        "areas": pd.DataFrame(areas),
        "census": pd.concat(_census(year, towns) for year in TOTALS),
        "reference_estimates": pd.DataFrame(estimates, columns=["source", "area_code", "year", "population"]),
        "area_changes": pd.DataFrame(CHANGES, columns=["area_code", "parent_area_code", "first_year"]),
    }
    for name, rows in tables.items():
        rows.to_csv(folder / f"{name}.csv", index=False)
    shapes = {int(town): _square(-70 + int(town[5]) / 2, -30 + states.index(town[:2]) / 2) for town in towns}
    text = json.dumps(topology_of(shapes, "municipality_code"))
    (folder / "boundaries.topojson.gz").write_bytes(gzip.compress(text.encode()))


def _square(west, south):
    return shapely.box(west, south, west + 0.5, south + 0.5)


def _census(year, towns):
    counted = [town for town in towns if FIRST_YEARS.get(town, 0) <= year] + [EXTINCT] * (year == 2000)
    open_age = 80 if year <= 1991 else 100
    rows = pd.DataFrame(
        {
            "area_code": town,
            "sex": sex,
            "age_from": age,
            "age_to": age + 4 if age < open_age else 999,
            "population": (100 - age) * (1 + (town[5] in "12") * 99) + (sex == "female"),
        }
        for town in counted
        for sex in ("female", "male")
        for age in range(0, open_age + 1, 5)
    )
    rows["population"] *= TOTALS[year] // rows.population.sum()
    rows.loc[0, "population"] += TOTALS[year] - rows.population.sum()
    states = (
        rows.assign(area_code=rows.area_code.str[:2] if year > 1980 else "0")
        .groupby(list(rows)[:4], as_index=False)
        .sum()
    )
    rows = states if year <= 1991 else pd.concat([states, rows])
    return rows.assign(reference_date=CENSUS_DATES[year], age_to=rows.age_to.astype("Int64").replace(999, pd.NA))
