import numpy as np
import planned_state
import pytest
import tiny

from coorte.errors import DatasetError
from coorte.kernels.targets import bends, through
from coorte.quality.jumps import describe_jumps, outline_jumps

TARGETS = ("projection_id", "area_code", "year", "population")
TRANSFERS = ("year", "from_area_code", "to_area_code", "people")
STATE = {year: groups.sum() for year, (groups, *_) in planned_state.revision().items()}
# In 2023 the official figures have 30,000 people of b in d.
ESTIMATES = [
    {"source": "office", "area_code": town, "year": year, "population": share * STATE[year] + (year > 2022) * moved}
    for (town, share), moved in zip(planned_state.SHARES.items(), (0, -30_000, 30_000), strict=True)
    for year in (2021, 2022, 2023)
]


def rows(columns, *values):
    return [dict(zip(columns, row, strict=True)) for row in values]


def totals(warehouse, projection="current", mart="fct_population_totals"):
    where = f"where projection_id = '{projection}'" if projection else ""
    table = warehouse.sql(f"select year, area_code, sum(population) as people from {mart} {where} group by all").df()
    return table.pivot(index="year", columns="area_code", values="people")


@pytest.fixture(scope="module")
def plain(warehouse_of):
    return warehouse_of("current", **planned_state.files(reference_estimates=ESTIMATES))


@pytest.fixture(scope="module")
def corrected(warehouse_of):
    scenario = {"based_on": "current", "method": "scenario"}
    files = planned_state.files(
        reference_estimates=ESTIMATES,
        projections=[
            {"projection_id": "estate"} | scenario,
            {"projection_id": "hope"} | scenario,
            {"projection_id": "short", "horizon_year": 2026} | scenario,
            {"projection_id": "five_yearly", "based_on": "current", "method": "cohort_ratio", "output_step": 5},
        ],
        population_targets=rows(
            TARGETS,
            ("current", "a", 2028, 160_000),
            ("current", "a", 2037, 200_000),
            ("current", "b", 2033, 300_000),
            ("hope", "a", 2045, 250_000),
            ("five_yearly", "a", 2030, 150_000),
        ),
        planned_changes=rows((*TARGETS[:3], "people"), ("current", "b", 2030, 2000), ("estate", "a", 2028, 5000)),
        territory_transfers=rows(TRANSFERS, (2023, "b", "d", 30_000)),
    )
    return warehouse_of(("current", "estate", "hope", "short", "aibi"), **files)


def test_a_town_has_its_targets_and_the_state_is_unchanged(plain, corrected):
    for found in (totals(corrected), totals(corrected, None, "fct_denominators")):
        assert [found.a[2028], found.a[2037], found.b[2033]] == pytest.approx([160_000, 200_000, 300_000], abs=0.01)
    assert totals(corrected)[["a", "b", "d"]].sum(axis=1).to_numpy() == pytest.approx(totals(plain).s)
    assert totals(corrected, "five_yearly").a[2030] == pytest.approx(150_000, abs=0.01)


def test_the_path_leaves_the_base_and_passes_each_target_without_a_kink(plain, corrected):
    bend = np.log(totals(corrected).a / totals(plain).a)
    assert bend[2020] == pytest.approx(0, abs=1e-9) and bend[2028] > 0.08
    # A straight line would start with an eighth of the bend, and a planned change with all of it.
    assert bend[2021] < bend[2028] / 16 and bend.diff().diff().abs().max() < bend[2028] / 12
    assert bend[2045] == pytest.approx(bend[2037], abs=0.005)


def test_a_scenario_starts_from_the_bent_path(corrected):
    current, hope = totals(corrected), totals(corrected, "hope")
    assert totals(corrected, "estate").a[2028] == pytest.approx(165_000, abs=0.01)
    assert totals(corrected, "short").a.to_numpy() == pytest.approx(current.a.loc[:2026])
    assert hope.a.loc[:2037].to_numpy() == pytest.approx(current.a.loc[:2037])
    assert hope.a[2045] == pytest.approx(250_000, abs=0.01)


def test_the_steps_add_up_in_every_year(plain, corrected):
    steps = corrected.sql("from int_corrections").df().set_index(["step", "area_code", "year"]).people
    added = steps.groupby(["year", "area_code"]).sum().unstack(fill_value=0)
    assert added.to_numpy() == pytest.approx((totals(corrected) - totals(plain))[["a", "b", "d"]], abs=1e-4)
    assert steps["planned_changes", "b", 2030] == pytest.approx(2000)
    assert [steps["territory_transfers", town, 2023] for town in "bd"] == pytest.approx([-30_000, 30_000])
    assert steps["population_targets", "a", 2028] == pytest.approx(160_000 - totals(plain).a[2028])
    assert steps["making_room", "d", 2028] == pytest.approx(-steps["population_targets", :, 2028].sum())


def test_a_transfer_moves_the_whole_series(plain, corrected):
    before, after = (totals(warehouse, None, "fct_denominators").loc[:2020] for warehouse in (plain, corrected))
    assert (after.b / before.b).to_numpy() == pytest.approx(1 - 30_000 / (0.3 * STATE[2023]), abs=0.003)
    assert after.sum(axis=1).to_numpy() == pytest.approx(before.sum(axis=1))
    assert totals(corrected, "aibi").b[2023] == pytest.approx(0.3 * STATE[2023] - 30_000, rel=0.01)


def test_a_jump_is_told_with_the_row_that_mends_it(plain, corrected):
    for warehouse in (plain, corrected):
        warehouse.ref("fct_estimates"), warehouse.ref("dim_area")
    told, row = describe_jumps(plain.connection)
    assert told.startswith("The official figure of b (b) jumps by -") and "2023, and that of d (d) by +" in told
    *key, people = row.split(": ")[-1].split(",")
    assert key == ["2023", "b", "d"] and int(people) == pytest.approx(30_000, rel=0.05)
    assert outline_jumps(plain.connection, 1)[1].endswith(f"against d (d): 2023,b,d,{people}")
    assert outline_jumps(plain.connection, 0)[1] == "  and 1 more (official_jump in fct_estimates): b (b)"
    assert describe_jumps(corrected.connection) == outline_jumps(corrected.connection, 1) == []
    # Older figures are compared on like boundaries.
    gaps = corrected.column("select difference_pct from fct_estimates where year = 2020")
    assert gaps == pytest.approx([0, 0, 0], abs=0.5)


def counted(*people):
    """Censuses of a and b in 2010 and 2020, with 34 cells each."""
    cells = zip("abab", (2010, 2010, 2020, 2020), people, strict=True)
    return [row for town, year, total in cells for row in tiny.census(town, year, total / 34)]


def test_a_transfer_that_a_census_holds_is_no_trend_and_is_not_moved_again(warehouse_of):
    warehouse = warehouse_of(
        areas=tiny.areas("a", "b"),
        census=counted(10_000, 5000, 6000, 9000),
        territory_transfers=rows(TRANSFERS, (2013, "a", "b", 3000), (2017, "a", "b", 1000)),
    )
    assert warehouse.column("select growth_rate from int_census_growth") == pytest.approx([0] * 4, abs=1e-12)
    assert warehouse.column("select distinct first_year from int_transfer_shares") == [2010]


def test_a_new_area_is_not_given_the_transferred_twice(warehouse_of):
    figures = [("a", 2021, 10_000), ("b", 2021, 5000), ("a", 2022, 8000), ("b", 2022, 4000), ("n", 2022, 3000)]
    warehouse = warehouse_of(
        areas=tiny.areas("a", "b", "n"),
        census=counted(10_000, 5000, 10_000, 5000),
        area_changes=[{"area_code": "n", "parent_area_code": "a", "first_year": 2022}],
        reference_estimates=[{"source": "office"} | row for row in rows(TARGETS[1:], *figures)],
        territory_transfers=rows(TRANSFERS, (2022, "b", "n", 1000)),
    )
    moved = "{{ on_latest_boundaries(ref('int_census_totals'), 'year', ['population'], 'year') }}"
    found = dict(warehouse.rows(f"select area_code, population from ({moved}) where year = 2020"))
    assert [found[town] for town in "abn"] == pytest.approx([8000, 4000, 3000])


def test_registers_from_beyond_a_transfer_are_left_out(warehouse_of):
    births = [(town, year, "births", 1000) for town in "abd" for year in range(2019, 2025)]
    files = planned_state.files(
        symptomatic_indicators=rows(("area_code", "year", "indicator", "value"), *births),
        territory_transfers=rows(TRANSFERS, (2023, "a", "d", 5000)),
    )
    last = "select area_code, max(year) from int_indicator_counts where base_year = 2020 group by all"
    assert dict(warehouse_of("current", **files).rows(last)) == {"a": 2022, "b": 2024, "d": 2024}


def test_the_curve_neither_overshoots_nor_needs_an_area_without_targets():
    curve = through(np.array([0.0, 2, 12, 14]), np.array([0, 1, 1.1, 0.5]), np.arange(20.0))
    assert curve[[0, 2, 12, 14, 19]] == pytest.approx([0, 1, 1.1, 0.5, 0.5]) and curve.max() == pytest.approx(1.1)
    people, targets = np.full((2, 11), 100.0), np.full((2, 11), np.nan)
    targets[0, 4], targets[1, 10] = 120, 90
    weights = 1 + bends(people, people, targets)
    assert (200 * weights / weights.sum(axis=0))[[0, 1], [4, 10]] == pytest.approx([120, 90])


def test_every_faulty_row_is_named_before_the_build(warehouse_of):
    targets = {
        ("current", "a", 2030, 5e6): "and the targets in it add up to 5,000,000",
        ("current", "a", 2020, 1000): "year 2020 is outside 2021-2045",
        ("current", "s", 2030, 1000): "projects level municipality, not state",
        ("aibi", "a", 2030, 1000): "aibi has the method aibi",
        ("current_official", "a", 2030, 1000): "matches the official totals",
    }
    transfers = {
        (2023, "a", "a", 10): "gives territory to itself",
        (2023, "a", "s", 10): "is of level state",
        (2023, "a", "far", 10): "under different parents, s and t",
        (2023, "a", "lagoon", 10): "has no figure in the census of 2020 or after it",
        (2024, "b", "d", 900_000): "cannot give 900,000 people by 2024",
        (2005, "a", "b", 10): "has no effect: no census of level municipality is older than 2005",
        (2022, "a", "b", 0): "has no effect: it moves nobody",
    }
    abroad = rows(
        ("area_code", "name", "level", "parent_code"), ("t", "t", "state", "c"), ("far", "far", "municipality", "t")
    )
    files = planned_state.files(
        areas=tiny.areas("a", "b", "d", "lagoon") + abroad,
        reference_estimates=ESTIMATES,
        population_targets=rows(TARGETS, *targets),
        territory_transfers=rows(TRANSFERS, *transfers),
    )
    with pytest.raises(DatasetError) as caught:
        warehouse_of(**files)
    for name, faults in (("population_targets", targets), ("territory_transfers", transfers)):
        for number, cause in enumerate(faults.values(), 2):
            assert caught.match(f"{name}.csv, row {number}: .*{cause}")


def test_a_target_that_its_planned_changes_overrun_is_refused(warehouse_of):
    files = planned_state.files(
        reference_estimates=ESTIMATES,
        population_targets=rows(TARGETS, ("current", "a", 2030, 1000)),
        planned_changes=rows((*TARGETS[:3], "people"), ("current", "a", 2025, 5000)),
    )
    with pytest.raises(DatasetError, match=r"^population_targets.csv, row 2: current has no path for area a"):
        warehouse_of("current", **files).ref("int_changes_applied")


def test_the_demo_meets_its_target_which_no_backtest_sees(demo):
    [(gap,)] = demo.sql("""
        select ours.population - theirs.population
        from fct_population_totals as ours
        join seeds.population_targets as theirs using (projection_id, area_code, year)
    """).fetchall()
    assert gap == pytest.approx(0, abs=0.01)
    reached = {name for (name,) in demo.sql("select projection_id from intermediate.int_planned_changes").fetchall()}
    assert "current_official" in reached and not any("backtest" in name for name in reached)
    assert describe_jumps(demo) == []
