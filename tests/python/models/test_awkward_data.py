"""Seeded random data sets through every model: results are finite, not negative and add up, or there is a reason."""

import numpy as np
import pytest
import tiny

# The censuses' years and open ages, and the width of their age groups.
CASES = {
    "five years apart": ([(2005, 70), (2010, 70), (2015, 75)], 5),
    "fifteen years apart": ([(1995, 100), (2010, 90)], 10),
    "uneven gaps": ([(1997, 85), (2010, 100), (2017, 70)], 1),
    "one census": ([(2010, 80)], 5),
}
# Each town's people at the first census, and its growth from one census to the next.
TOWNS = {
    "s": {"hamlet": (50, 1), "tripled": (2000, 3), "emptied": (300, 0), "empty": (0, 1), "city": (200_000, 1.1)},
    "flat": {"up": (4000, 1.25), "down": (4000, 0.75)},
    "lone": {"only": (800, 1.05)},
}


def data_set(seed, censuses, width):
    random = np.random.default_rng(seed)
    areas = [{"area_code": "c", "name": "Country", "level": "country", "parent_code": None}]
    files = {"areas": areas, "census": [], "reference_projections": [], "life_tables": [], "fertility_rates": []}
    for state, towns in TOWNS.items():
        areas.append({"area_code": state, "name": state, "level": "state", "parent_code": "c"})
        for town, (people, growth) in towns.items():
            areas.append({"area_code": town, "name": town, "level": "municipality", "parent_code": state})
            for index, (year, open_age) in enumerate(censuses):
                mean = people * growth**index * width / 100

                def count(_, age, mean=mean, exact=state == "flat"):
                    return mean * np.exp(-age / 60) if exact else random.poisson(mean * np.exp(-age / 60))

                files["census"] += tiny.census(town, year, count, open_age=open_age, width=width)
        size = sum(people for people, _ in towns.values()) / 34
        files["reference_projections"] += tiny.reference([2012, 2023, 2045], size, "office2009", state, open_age=90)
        files["life_tables"] += tiny.life_table(2010, lambda age: 0.001 + 5e-5 * np.exp(0.1 * age), area=state)
        files["fertility_rates"] += tiny.fertility_rates(2010, 2, area=state)
    return files


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "case"), list(enumerate(CASES)))
def test_every_mart_is_sound(warehouse_of, seed, case):
    warehouse = warehouse_of(**data_set(seed, *CASES[case]))
    warehouse.build_all()

    assert warehouse.failing_data_tests() == []
    columns = warehouse.connection.sql(
        "select table_name, column_name from duckdb_columns() where table_name like 'fct_%' and data_type = 'DOUBLE'"
    ).fetchall()
    for table, column in columns:
        fault = f"not isfinite({column})" + (f" or {column} < 0" if column.startswith("population") else "")
        assert warehouse.value(f"select count(*) from {table} where {fault}") == 0, (table, column)

    reasons = dict(warehouse.rows("select projection_id, reason from dim_projection"))
    needing_two_censuses = [reasons[name] for name in ("current", "aibi", "aibi_grouped", "logistic_shares")]
    if case == "one census":
        assert all("needs two censuses" in reason for reason in needing_two_censuses)
    else:
        assert needing_two_censuses == [None] * 4
        assert warehouse.value("select count(distinct area_code) from fct_denominators where population >= 0") == 8
        assert warehouse.value("select count(*) - count(population) from fct_denominators") == 0


def test_areas_and_a_census_are_enough_to_build(warehouse_of):
    warehouse = warehouse_of()
    warehouse.build_all()
    assert warehouse.rows("select distinct status, reason is null from dim_projection") == [("skipped", False)]
    assert warehouse.value("select count(*) from fct_sex_ratios") == 2 * 17
