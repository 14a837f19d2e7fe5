"""The ways of docs/other-places.md, each through every model."""

import io
import re

import manual
import numpy as np
import pandas as pd
import pytest
import tiny
from lazy_warehouse import LazyWarehouse
from one_state import ceara_alone

BLOCKS = manual.blocks("docs/other-places.md")


def from_the_page(folder, areas, scale=1):
    sizes = dict(zip(areas, (300, 100), strict=True))
    census = [
        row
        for area, size in sizes.items()
        for year in (2011, 2021)
        for row in tiny.census(
            area, year, lambda _, age, n=scale * (size + year - 2011): n * np.exp(-age / 40), width=10
        )
    ]
    tiny.write(folder, census=census)
    for label, text in BLOCKS:
        if label.startswith(f"csv {folder.name}/"):
            (folder.parent / label.removeprefix("csv ")).write_text(text, encoding="utf-8")
    return folder


def areas_projected(data):
    warehouse = LazyWarehouse(data, data.parent / "seeds")
    warehouse.build_all()
    assert warehouse.failing_data_tests() == []
    assert warehouse.value("select bool_and(population >= 0 and isfinite(population)) from fct_population")
    return dict(
        warehouse.rows(
            "select area_code, population from fct_population_totals where projection_id = 'current' and year = 2040"
        )
    )


@pytest.mark.slow
def test_one_state(tmp_path, demo, demo_data):
    alone = areas_projected(ceara_alone(demo_data, tmp_path / "data"))
    in_brazil = demo.sql(
        "select area_code, population from fct_population_totals "
        "where projection_id = 'current' and year = 2040 and area_code like '23%'"
    )
    assert alone == pytest.approx(dict(in_brazil.fetchall()), rel=1e-6)


@pytest.mark.slow
def test_another_country(tmp_path):
    data = from_the_page(tmp_path / "country", ["N1", "N2"])
    tiny.write(
        data,
        life_tables=tiny.life_table(2021, lambda age: 0.001 + 5e-5 * np.exp(0.095 * age), area="N"),
        fertility_rates=tiny.fertility_rates(2021, 2, area="N"),
    )
    assert set(areas_projected(data)) == {"X", "N", "N1", "N2"}


@pytest.mark.slow
def test_districts_within_a_city(tmp_path, coorte, demo_out):
    (command,) = (text for _, text in BLOCKS if "city/reference_projections.csv" in text)
    city = coorte("sql", "select min(area_code) from dim_area where parent_code = '23'", "--out", demo_out)
    demo_city = city.stdout.split()[1]
    query = re.search(r'"(.*)"', command, re.DOTALL)[1].replace("2304400", demo_city)
    future = coorte("sql", query, "--out", demo_out).stdout.replace(f",{demo_city},", ",2304400,")
    first = pd.read_csv(io.StringIO(future)).query("year == year.min()").population.sum()
    # At a scale of 1, the districts have about 3,400 people.
    data = from_the_page(tmp_path / "city", ["D1", "D2"], first / 3400)
    (data / "reference_projections.csv").write_text(future, encoding="utf-8")
    projected = areas_projected(data)
    assert projected["D1"] + projected["D2"] == pytest.approx(projected["2304400"])
    assert projected["D1"] > projected["D2"] > 0
