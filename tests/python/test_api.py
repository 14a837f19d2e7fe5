import subprocess
import sys

import numpy as np
import pytest
from manual import blocks
from numpy.testing import assert_allclose

import coorte
from coorte import CoorteError, Warehouse

COMPONENTS = {"base": [[100, 80, 50], [110, 70, 40]], "survival": np.full((1, 2, 3), 0.5), "asfr": [[0, 0.1, 0]]}
RATIOS = {
    "base": np.full((2, 2, 3), 50),
    "k": np.ones((2, 2, 3)),
    "parent_population": np.full((2, 2, 3), 100),
    "parent_asfr": [[0, 0.1, 0]],
}
LIFE_TABLE = {"lx": [1000, 900, 500], "ax": [0.3, 30, 15], "ages": [0, 1, 60], "e0": 60}


@pytest.fixture(scope="module")
def warehouse(demo_out):
    return Warehouse(demo_out)


def test_importing_the_package_loads_no_library():
    script = "import sys, coorte; print({'numpy', 'pandas', 'duckdb'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
    assert all(hasattr(coorte, name) for name in coorte.__all__)


def test_the_api_imports_nothing_of_the_command_line():
    script = "import sys; from coorte import *; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "coorte.api.warehouse" in modules
    assert "coorte.cli" not in modules


def test_the_manuals_examples_run(demo_out, tmp_path, monkeypatch):
    (tmp_path / "output").symlink_to(demo_out)
    monkeypatch.chdir(tmp_path)
    examples = [text for label, text in blocks("docs/python.md") if label == "python"]
    assert len(examples) >= 4
    exec("\n".join(examples), {})


def test_a_filtered_table_equals_the_mart(warehouse, demo):
    found = warehouse.table("fct_indicators", projection="cedeplar", area=["MG", 35], year=np.array([2020, 2030]))
    expected = demo.execute("""
        from fct_indicators where projection_id = 'cedeplar' and area_code in ('31', '35') and year in (2020, 2030)
        order by all
    """).df()
    assert len(found) == 4
    assert found.equals(expected)


@pytest.mark.parametrize("projection", [None, "cedeplar", "ibge2002"])
def test_population_adds_up_to_the_country(warehouse, projection):
    query = "select population from fct_population_totals where area_code = '0' and year = 2030 and projection_id = ?"
    total = warehouse.sql(query, [projection or "current"]).population.item()
    assert warehouse.population(projection, year=2030).population.sum() == pytest.approx(total)


def test_it_describes_the_marts_of_a_file(demo_out):
    warehouse = Warehouse(demo_out / "warehouse.duckdb")
    assert warehouse.tables().set_index("table").description["dim_area"].startswith("One row per area")
    assert warehouse.columns("fct_population").set_index("name").type["area_code"] == "VARCHAR"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda w: Warehouse("nowhere"), "no warehouse at"),
        (lambda w: w.table("fct_populaton"), "did you mean fct_population"),
        (lambda w: w.table("fct_size_classes", area="MG"), "has no area_code"),
        (lambda w: w.table("dim_area", area=[]), "filter is empty"),
        (lambda w: w.population("aibi"), "no figures by age"),
        (lambda w: w.sql("select nonsense"), "nonsense"),
        (lambda w: w.sql("drop table dim_area"), "read-only"),
    ],
)
def test_a_wrong_request_is_explained(warehouse, call, message):
    with pytest.raises(CoorteError, match=message):
        call(warehouse)


def test_one_step_of_the_components_by_hand():
    result = coorte.cohort_component(**COMPONENTS, sex_ratio_at_birth=1.5)
    births = 5 * 0.1 * (80 + 50) / 2
    assert_allclose(result.births, [[0.4 * births, 0.6 * births]])
    assert_allclose(result.population[1], [[0.2 * births, 50, 65], [0.3 * births, 55, 55]])


def test_an_area_axis_and_migration_pass_through():
    closed = coorte.cohort_component(**COMPONENTS).population
    result = coorte.cohort_component(
        [COMPONENTS["base"]], np.full((1, 1, 2, 3), 0.5), [[[0, 0.1, 0]]], migration_rate=np.full((1, 1, 2, 3), 0.1)
    )
    assert_allclose(result.population[1, 0], 1.1 * closed[1])


def test_cohort_ratios_by_hand():
    k = np.stack([np.full((2, 3), 1.2), np.full((2, 3), 0.8)])
    result = coorte.cohort_ratio(**RATIOS | {"k": k}, fertility_index=[2, 1])
    assert_allclose(result[1, 0, 0], [100 * 2 * 110 / (2 * 110 + 90), 60, 60])
    assert_allclose(result.sum(axis=1), RATIOS["parent_population"])


def test_a_fitted_table_has_the_life_expectancy_and_parallel_logits():
    lx = coorte.fit_life_expectancy(**LIFE_TABLE | {"e0": [50, 65]}) / 1000
    assert_allclose((1 - lx[:, 1]) * 0.3 + (lx[:, 1] - lx[:, 2]) * 31 + lx[:, 2] * 75, [50, 65])
    odds = lx[:, 1:] / (1 - lx[:, 1:])
    assert_allclose(odds[:, 0] / odds[:, 1], 9)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"base": np.ones((3, 2))}, "base has shape (3, 2), but must be (sex=2, age)"),
        ({"base": [[1, 2, 3], [1, -2, 3]]}, "base[1, 1] is -2, but must be at least 0"),
        ({"base": [[1, 2, 3], [1, None, 3]]}, "base[1, 1] is nan"),
        ({"base": [[1, 2, 3], [1]]}, "rectangular"),
        ({"survival": np.ones((2, 3))}, "must be (step, sex=2, age=3)"),
        ({"survival": np.full((1, 2, 3), 98)}, "between 0 and 1"),
        ({"asfr": [[0, 85, 0]]}, "not per 1,000"),
        ({"asfr": [[0.1, 0, 0]]}, "first age group"),
        ({"sex_ratio_at_birth": 105}, "not per 100"),
        ({"step_years": 0}, "at least 1"),
        ({"net_migrants": np.ones(3)}, "net_migrants has shape"),
    ],
)
def test_wrong_components_are_named(change, message):
    with pytest.raises(ValueError) as error:
        coorte.cohort_component(**COMPONENTS | change)
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        ("cohort_ratio", RATIOS | {"k": np.ones((3, 2, 3))}, "area=2"),
        ("cohort_ratio", RATIOS | {"parent_population": np.ones((1, 2, 3))}, "at least one more"),
        ("fit_life_expectancy", LIFE_TABLE | {"lx": [1000, 900, 950]}, "the one before"),
        ("fit_life_expectancy", LIFE_TABLE | {"ax": [2, 30, 15]}, "width of its group"),
        ("fit_life_expectancy", LIFE_TABLE | {"ages": [1, 5, 60]}, "start at 0"),
        ("fit_life_expectancy", LIFE_TABLE | {"e0": 120}, "e0 is 120, but no shift"),
    ],
)
def test_other_wrong_arrays_are_named(function, arguments, message):
    with pytest.raises(CoorteError, match=message):
        getattr(coorte, function)(**arguments)
