"""Migration from residuals and from the fixed-date question, in populations whose moves are known."""

import numpy as np
import pytest
import tiny

from coorte.errors import DatasetError

AGES = np.arange(0.5, 120)
STATES = [*tiny.areas(), *({"area_code": code, "name": code, "level": "state", "parent_code": "c"} for code in "yz")]
HAZARDS = {age: 0.001 + 3e-5 * np.exp(0.095 * (age + 2.5)) for age in [0, 1, *range(5, 125, 5)]}
YEARLY_HAZARDS = np.array([HAZARDS[age // 5 * 5 or min(age // 1, 1)] for age in AGES])
ALIVE = np.exp(YEARLY_HAZARDS / 2 - YEARLY_HAZARDS.cumsum())


def census(year, people, area="s", open_age=90):
    groups = np.minimum(AGES // 5 * 5, open_age)
    return tiny.census(area, year, lambda _, age: people[groups == age].sum(), open_age=open_age)


def components(**settings):
    usual = {"method": "cohort_component_annual", "fertility": "newest_reference", "mortality": "newest_reference"}
    return [{"projection_id": "p", "level": "state"} | usual | settings]


def rates(*areas):
    return {
        "life_tables": [row for area in areas for row in tiny.life_table(2010, HAZARDS.get, area=area, open_age=110)],
        "fertility_rates": [row for area in areas for row in tiny.fertility_rates(2010, 2, area=area)],
    }


def test_a_closed_growing_population_has_no_old_migrants(warehouse_of):
    people = 1000 * ALIVE * np.exp(-0.03 * AGES)
    warehouse = warehouse_of(
        census=census(2000, people, open_age=80) + census(2010, people * np.exp(0.3), open_age=80),
        life_tables=tiny.life_table(2005, HAZARDS.get, open_age=90),
    )
    ((ours, books),) = warehouse.rows(
        "select migration_rate, book_migration_rate from int_residual_migration where age_to is null and sex = 'male'"
    )
    assert abs(ours) < 0.02
    assert books > 0.06


@pytest.mark.parametrize("method", ["cohort_component", "cohort_component_annual"])
def test_residual_migrants_move_at_the_age_at_which_they_moved(warehouse_of, method):
    yearly = 0.01 * np.exp(-(((AGES - 35) / 4) ** 2))
    passed = np.cumsum(yearly) - yearly / 2
    gained = np.exp(passed - np.r_[np.zeros(12), passed[:-12]])
    warehouse = warehouse_of(
        "p",
        census=census(2010, 1000 * ALIVE) + census(2022, 1000 * ALIVE * gained),
        projections=components(method=method, migration="last_intercensal"),
        **rates("s"),
    )
    # People who end a step at ages x to x + n - 1 are x years old in its middle, on average.
    age, in_a_life = warehouse.rows("""
        select weighted_avg(age_from, rate), sum(rate)
        from int_step_migration
        inner join int_component_steps using (projection_id, area_code, period_start),
        lateral (select unnest(migration_rates) as rate, step_years * unnest(range(len(migration_rates))) as age_from)
        where period_start = 2022 and sex = 'male' and age_from between 15 and 60
    """)[0]
    assert age == pytest.approx(35, abs=0.7)
    assert in_a_life == pytest.approx(yearly.sum(), rel=0.05)


def test_each_intervals_residual_applies_in_its_own_years_and_1980_is_reconciled(warehouse_of):
    people = 1000 * ALIVE
    counts = {1970: people, 1980: people, 1990: people * np.where((AGES > 30) & (AGES < 40), 0.9, 1), 2000: people}
    warehouse = warehouse_of(
        "p",
        census=[row for year, count in counts.items() for row in census(year, count, "c")],
        projections=components(level="country", base_year=0, reconciled_year=1980, migration="own", horizon_year=1995),
        migration_assumptions=[{"migration": "own", "method": "intercensal", "second_census": 1990}],
        **rates("c"),
    )
    assert warehouse.rows("select base_year, base_reference from int_projection_settings") == [(1980, "reconciled")]
    by_year = dict(warehouse.rows("select period_start, sum(net_migrants) from fct_components group by all"))
    lost = 2 * (counts[1990] - people).sum()
    # Children are taken to leave with their mothers, which adds about a half.
    assert 1 < sum(by_year[year] for year in range(1980, 1990)) / lost < 1.7
    assert [by_year[year] for year in range(1990, 1995)] == pytest.approx([0] * 5, abs=1e-6)


def flows(*rows):
    return [dict(zip(("year", "origin_code", "destination_code", "migrants"), row, strict=True)) for row in rows]


def test_fixed_date_balances_decay_as_the_volume_did_and_drive_a_projection(warehouse_of):
    # The volume falls from 1,000 to 800. Those who stayed are no migrants, and nobody moves to or from y.
    moves = flows((2000, "s", "z", 900), (2000, "z", "s", 100), (2010, "s", "z", 650), (2010, "z", "s", 150))
    warehouse = warehouse_of(
        "p",
        areas=STATES,
        census=[row for state in "syz" for row in census(2010, 1000 * ALIVE, state)],
        fixed_date_migrants=moves + flows((2010, "s", "s", 70_000)),
        projections=components(migration="own", horizon_years=15),
        migration_assumptions=[{"migration": "own", "method": "balances", "balances": "fixed_date"}],
        **rates(*"syz"),
    )
    assert warehouse.column("""
        select net_migrants_per_year from fct_fixed_date_migration where area_code = 'z' and year <= 2030 order by year
    """) == pytest.approx([160, 100, 80, 64])
    assert warehouse.column("""
        select sum(net_migrants) from fct_components
        where period_start = 2014 and area_code != 'c' group by area_code order by area_code
    """) == pytest.approx([-91, 0, 91], abs=1e-6)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ((2010, "s", "c", 5), "the origin is a state and the destination a country"),
        ((2010, "abroad", "s", 5), "origin_code"),
        ((2010, "s", "z", -5), "migrants"),
    ],
)
def test_a_bad_flow_is_named(warehouse_of, row, message):
    with pytest.raises(DatasetError, match=rf"fixed_date_migrants\.csv, row 2: .*{message}"):
        warehouse_of(areas=STATES, fixed_date_migrants=flows(row))
