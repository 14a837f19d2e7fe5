"""Each question in analyses/ is run on the demo, and its answer worked out again in pandas from other marts."""

import re

import pytest
import yaml
from jinja2 import Template
from pandas.testing import assert_series_equal

from coorte.project import project_dir

ANALYSES = {path.stem: path for path in (project_dir() / "analyses").glob("*.sql")}


@pytest.fixture
def answer(demo, request):
    """The rows of the analysis that the test is named after."""
    text = ANALYSES[request.node.name.removeprefix("test_")].read_text(encoding="utf-8")
    rows = demo.execute(Template(text).render(ref=lambda name: name)).df()
    assert len(rows) > 1
    return rows.set_index(rows.columns[0])


@pytest.fixture(scope="module")
def people(demo):
    """Areas down and years across, added up from fct_population."""

    def table(level, projection="current", where="true"):
        query = f"""
            select area_code, year, population from fct_population join dim_area using (area_code)
            where projection_id = ? and level = ? and {where}
        """
        return demo.execute(query, [projection, level]).df().groupby(["area_code", "year"]).population.sum().unstack()

    return table


def assert_same(found, expected, within=0.0):
    assert_series_equal(
        found.sort_index().astype(float), expected.sort_index().astype(float), check_names=False, atol=within, rtol=0
    )


def test_every_analysis_has_a_test():
    assert len(ANALYSES) >= 12
    assert not [name for name in ANALYSES if f"test_{name}" not in globals()]


def test_largest_municipalities(answer, people):
    towns = people("municipality")
    assert list(answer.index) == list(towns[2040].nlargest(20).index)
    assert_same(answer.rank_at_start, towns[2022].rank(ascending=False)[answer.index])


def test_population_peak(answer, people):
    assert_same(answer.peak_year, people("state").idxmax(axis=1))


def test_shrinking_municipalities(answer, people):
    towns = people("municipality")
    assert_same(answer.shrinking, (towns.iloc[:, -1] < towns[2022]).groupby(towns.index.str[:2]).sum())


def test_school_places(answer, people):
    fewest = people("municipality", where="age_from = 10")
    most = people("municipality", where="age_from in (5, 10)")
    for year in (2025, 2035):
        assert answer[f"children_{year}"].sort_index().between(fewest[year], most[year]).all()


def test_older_outnumber_children(answer, people):
    is_older = people("state", where="age_from >= 60") > people("state", where="age_from < 15")
    assert_same(answer.first_year, is_older.idxmax(axis=1).where(is_older.any(axis=1)))


def test_screening_population(answer, people):
    women = people("state", where="sex = 'female' and age_from in (50, 55, 60, 65)")
    assert_same(answer.women_50_69, women[2030], within=0.51)


def test_demographic_dividend(answer, people):
    ratios = people("state", "ibge2013") / people("state", "ibge2013", "age_from between 15 and 64") - 1
    assert_same(answer.lowest_year, ratios.idxmin(axis=1))
    assert_same(answer.lowest_dependency_ratio, 100 * ratios.min(axis=1), within=0.051)


def test_fpm_brackets_at_risk(answer, people):
    towns = people("municipality").loc[answer.index]
    assert (towns[2030] < towns[2022]).all()
    assert (answer.bracket < answer.base_bracket).all()


def test_fertility_scenarios(answer, people):
    assert_same(answer.central, people("region")[2040], within=0.51)
    assert ((answer.low_fertility < answer.central) & (answer.central < answer.high_fertility)).all()


def test_sources_of_growth(answer, people):
    towns = people("municipality")
    assert_same(answer.natural_increase + answer.net_migrants, towns[2047] - towns[2022], within=1.01)


def test_starting_school(answer, people):
    assert (answer.aged_6 / people("municipality", where="age_from = 5")[2030]).between(0.16, 0.24).all()


@pytest.fixture(scope="module")
def health_region(demo):
    return dict(demo.sql("select area_code, group_code from seeds.area_groups").fetchall())


def test_older_people_by_health_region(answer, people, health_region):
    older = people("municipality", where="age_from >= 65")[2035]
    assert_same(answer.aged_65_plus, older.groupby(health_region).sum(), within=0.51)
    assert ((answer.lower_80 < answer.aged_65_plus) & (answer.aged_65_plus < answer.upper_80)).all()


def test_maternity_demand(answer, people, health_region):
    for column, projection in (("central", "current"), ("low_fertility", "current_low_fertility")):
        children = people("municipality", projection, "age_from = 0")[2038].groupby(health_region).sum()
        assert (5 * answer[column] / children).between(0.85, 1.15).all()
    assert (answer.central < answer.high_fertility).all()


def test_scenario_effects(answer, people):
    assert answer.index.nunique() == 3
    expected = people("municipality", "current_no_migration")[2040] - people("municipality")[2040]
    assert_same(answer.loc["current_no_migration"].set_index("area_code").difference, expected, within=0.51)


def test_uncertainty_by_size(answer, people):
    towns = people("municipality")[2035]
    assert answer.municipalities.sum() == len(towns)
    assert answer.municipalities["under 5,000"] == (towns < 5000).sum()
    assert answer.median_width_pct.between(1, 100).all()


def test_best_method_by_size(answer, demo):
    errors = demo.execute("from fct_backtest_errors where kind != 'estimate'").df()
    errors = errors.query("scoring == 'scaled' and unit == 'totals' and grouped_by == 'size' and target_year == 2022")
    by_method = errors.pivot(index="group_name", columns="method", values="median_abs_error_pct")
    assert_same(answer.median_abs_error_pct, by_method.min(axis=1), within=0.0051)
    assert all(by_method.loc[size, best] == by_method.loc[size].min() for size, best in answer.best_method.items())


def test_exposures_name_the_marts_that_the_report_and_the_exports_read():
    root = project_dir()
    marts = {path.stem for path in (root / "models" / "marts").rglob("*.sql")}
    exposures = yaml.safe_load((root / "models/marts/_exposures.yml").read_text(encoding="utf-8"))["exposures"]
    listed = {exposure["name"]: {ref.split("'")[1] for ref in exposure["depends_on"]} for exposure in exposures}
    report = " ".join(path.read_text(encoding="utf-8") for path in (root / "python/coorte/report").rglob("*.py"))
    assert listed["exports"] == marts
    assert listed["report"] >= marts & set(re.findall(r"\w+", report))
