import numpy as np
import pytest
import tiny


def smooth(_, age):
    return 1e6 * (1 + np.sin(age / 7) / 2) * np.exp(-((age / 80) ** 4))


def in_groups(single, open_age):
    return lambda sex, age: sum(single(sex, one) for one in range(age, 101 if age == open_age else age + 5))


def spiked(at, factor):
    return lambda sex, age: smooth(sex, age) * (factor if age == at else 1)


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    """Town a counts single ages, b registers births, and d has only the state's single ages of 2000."""
    census = [
        *(row for town in "abd" for row in tiny.census(town, 2000, in_groups(smooth, 80))),
        *(row for town in "bd" for row in tiny.census(town, 2010, in_groups(smooth, 80))),
        *tiny.census("a", 2010, spiked(7, 1.5), open_age=100, width=1),
        *tiny.census("s", 2000, lambda sex, age: 3 * spiked(32, 1.21)(sex, age), open_age=100, width=1),
    ]
    births = [
        {"area_code": "b", "year": year, "indicator": "births", "value": 1200 if year in (2002, 2003) else 1000}
        for year in range(1990, 2011)
    ]
    bands = [
        *({"band": f"women {age}", "sex": "female", "age_from": age, "age_to": age} for age in range(91)),
        {"band": "85+", "age_from": 85},
        {"band": "95+", "age_from": 95},
    ]
    reference = tiny.reference([2000, 2035], lambda _: lambda *cell: 3 * in_groups(smooth, 90)(*cell), open_age=90)
    return warehouse_of(
        "current",
        areas=tiny.areas("a", "b", "d"),
        census=census,
        reference_projections=reference,
        symptomatic_indicators=births,
        age_bands=bands,
    )


def curve(warehouse, town, year):
    query = f"select population from population_by_age where area_code = '{town}' and year = {year} and sex = 'female'"
    return np.array(warehouse.column(f"{query} order by age"))


def bump(people, age):
    return people[age] / people[[age - 1, age + 1]].mean()


def test_ages_run_to_90_and_add_up_to_the_groups(warehouse):
    assert warehouse.rows("""
        select count(*), sum(ages), max(abs(ours / population - 1)) < 1e-12
        from fct_denominators full join (
            select area_code, year, sex, least(age // 5 * 5, 80) as age_from, sum(population) as ours, count(*) as ages
            from population_by_age group by all
        ) using (area_code, year, sex, age_from)
    """) == [(3 * 36 * 2 * 17, 3 * 36 * 2 * 91, True)]


def test_a_smooth_curve_is_recovered_and_the_open_group_is_cut_as_the_parents(warehouse):
    people, truth = curve(warehouse, "d", 2010), np.array([smooth("", age) for age in range(101)])
    assert people[:35] == pytest.approx(truth[:35], rel=0.06)
    assert np.add.reduceat(people[80:], [0, 5, 10]) / people[80:].sum() == pytest.approx(
        np.add.reduceat(truth[80:], [0, 5, 10]) / truth[80:].sum()
    )


def test_counted_single_ages_are_kept_and_follow_their_cohort(warehouse):
    people, counted = curve(warehouse, "a", 2010), np.array([spiked(7, 1.5)("", age) for age in range(5, 10)])
    assert people[5:10] / people[5:10].sum() == pytest.approx(counted / counted.sum(), rel=0.01)
    for year in (2005, 2020):
        assert bump(curve(warehouse, "a", year), 7 + year - 2010) == pytest.approx(1.5, rel=0.03)


def test_births_and_the_parents_older_count_weigh_by_their_square_root(warehouse):
    # Those aged 7 in 2010 were born in the two high years, and those beside them in one.
    assert bump(curve(warehouse, "b", 2010), 7) == pytest.approx((1200 / 1100) ** 0.5, rel=0.01)
    assert bump(curve(warehouse, "d", 2010), 7) == pytest.approx(1, rel=0.01)
    assert bump(curve(warehouse, "d", 2010), 42) == pytest.approx(1.1, rel=0.02)


def test_bands_come_from_the_same_curve_and_one_that_cannot_is_reported(warehouse):
    of_town = "select population from fct_age_bands where area_code = 'a' and year = 2020 and "
    people = curve(warehouse, "a", 2020)
    assert warehouse.column(f"{of_town} sex = 'female' order by age_from") == pytest.approx(people[:90], abs=1.5)
    assert warehouse.value(f"{of_town} band = '85+'") == pytest.approx(2 * people[85:].sum(), abs=3)
    assert warehouse.rows("select band, reason from dim_age_band where reason is not null") == [
        ("95+", "it cuts the open group, 90+"),
        ("women 90", "it cuts the open group, 90+"),
    ]


@pytest.mark.parametrize("open_age", [70, 100])
def test_any_open_age_gives_ages_to_90(warehouse_of, open_age):
    def people(sex, age):
        return 0 if age == 10 else in_groups(smooth, open_age)(sex, age)

    warehouse = warehouse_of(
        "current",
        areas=tiny.areas("a"),
        census=[row for year in (2000, 2010) for row in tiny.census("a", year, people, open_age=open_age)],
        reference_projections=tiny.reference([2000, 2020], lambda _: people, open_age=open_age),
        age_bands=[{"band": f"{age}+", "sex": "female", "age_from": age} for age in (90, 93, 95, 100)],
    )
    found = curve(warehouse, "a", 2010)
    assert len(found) == 91 and found.min() == 0 and not found[10:15].any()
    assert found.sum() == pytest.approx(sum(people("", age) for age, _ in tiny.groups(open_age)))
    if open_age == 70:
        assert (np.diff(found[70:90]) < 0).all() and found[90] > 0
    else:
        assert found[90] == pytest.approx(sum(smooth("", age) for age in range(90, 101)))
    whole = warehouse.column("select population from population_whole where year = 2010 and sex = 'female'")
    assert whole == pytest.approx(np.add.reduceat(found, range(0, 91, 5)), abs=1) and whole[2] == 0
    bands = dict(warehouse.rows("select band, population from fct_age_bands where area_code = 'a' and year = 2010"))
    assert bands["90+"] == whole[-1]
    if open_age == 100:
        assert bands["90+"] > bands["93+"] > bands["95+"] == pytest.approx(people("", 95) + people("", 100), abs=1.5)
        assert bands["100+"] == pytest.approx(people("", 100), abs=1.5)
