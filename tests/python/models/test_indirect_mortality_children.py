from datetime import date

import pandas as pd
import pytest

from coorte.errors import DatasetError

FAMILIES = ["north", "south", "east", "west"]
PARITIES = {15: 0.25, 20: 1.0, 25: 2.0, 30: 3.0}


def mothers(share_dead=0.1, width=5):
    return [
        {"area_code": "s", "year": 2010, "age_from": age, "age_to": age + width - 1, "women": 1000}
        | {"children_ever_born": 1000 * parity, "children_surviving": 1000 * parity * (1 - share_dead)}
        for group, parity in PARITIES.items()
        for age in range(group, group + 5, width)
    ]


@pytest.fixture(scope="module")
def worked(warehouse_of):
    return warehouse_of(children_ever_born=mothers())


@pytest.mark.parametrize("width", [5, 1])
def test_trussell_worked_by_hand(warehouse_of, width):
    # P1/P2 = 0.25 and P2/P3 = 0.5: k = 1.2563 - 0.5381/4 - 0.2637/2, and t = 1.3062 + 5.5677/4 + 0.2962/2.
    assert warehouse_of(children_ever_born=mothers(width=width)).rows("""
        select child_age, probability_of_dying, years_before, reference_date
        from fct_child_mortality_estimates where family = 'west' and mother_age_from = 20 and area_code = 's'
    """) == [(2, pytest.approx(0.0989925), pytest.approx(2.846225), date(2007, 8, 26))]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_levels_of_the_model_have_the_life_expectancy_that_defines_them(worked, family):
    e0 = worked.column(f"""
        select ex from int_coale_demeny_tables
        where family = '{family}' and sex = 'female' and age_from = 0 order by model_level
    """)
    assert e0 == pytest.approx([20 + 2.5 * step for step in range(25)], abs=0.1 if family == "west" else 0.15)


@pytest.mark.parametrize(("family", "source"), [("west", "child_survival"), ("south", "child_survival_south")])
def test_both_sexes_get_one_level_that_gives_back_the_childrens_mortality(worked, family, source):
    ((q5, own, mean, misfit),) = worked.rows(f"""
        select
            max(probability_of_dying) filter (child_age = 5), max(model_level) filter (child_age = 5),
            avg(model_level) filter (child_age > 1), max(misfit_pct) filter (child_age = 5)
        from fct_child_mortality_estimates where family = '{family}' and area_code = 's'
    """)

    def l5(level):
        lower = int(level)
        f0, f1, m0, m1 = worked.column(f"""
            select lx from int_coale_demeny_tables
            where family = '{family}' and age_from = 5 and model_level in ({lower}, {lower + 1})
            order by sex, model_level
        """)
        return f0 + (f1 - f0) * (level - lower), m0 + (m1 - m0) * (level - lower)

    def dying(level):
        female, male = l5(level)
        return 1 - (female + 1.05 * male) / 2.05

    assert dying(own) == pytest.approx(q5)
    assert misfit == pytest.approx(100 * (q5 / dying(mean) - 1))
    query = f"select lx from int_estimated_life_tables where source = '{source}' and area_code = 's' and age_from = 5"
    assert worked.column(f"{query} order by sex") == pytest.approx(l5(mean))


def test_mortality_below_the_model_gets_its_last_level(warehouse_of):
    warehouse = warehouse_of(children_ever_born=mothers(share_dead=0.001))
    assert warehouse.value("select distinct model_level from fct_child_mortality_estimates") == 25
    highest = "select max(e0) from fct_mortality_estimates"
    assert warehouse.value(f"{highest} where source = 'child_survival'") == pytest.approx(80, abs=0.1)
    assert warehouse.value(highest) == pytest.approx(80, abs=0.15)


@pytest.mark.parametrize("rows", [mothers()[1:], [row | {"children_surviving": None} for row in mothers()]])
def test_no_estimate_without_the_youngest_mothers_or_the_survivors(warehouse_of, rows):
    warehouse = warehouse_of(children_ever_born=rows)
    assert warehouse.rows("from fct_child_mortality_estimates") == []
    assert warehouse.rows("from int_estimated_life_tables") == []


def test_more_survivors_than_children_is_an_error(warehouse_of):
    with pytest.raises(DatasetError, match=r"children_ever_born\.csv, row 2: children_surviving 275 is more than"):
        warehouse_of(children_ever_born=mothers(share_dead=-0.1))


@pytest.mark.parametrize("sex", ["male", "female", "all"])
def test_panama_1976(warehouse_of, shared, sex):
    book = pd.read_csv(shared / "textbook" / "child_mort_panama1976.csv").query(f"sex == '{sex}'")
    rows = [
        {"area_code": "s", "year": 1976, "age_from": row.age_start, "age_to": row.age_start + 4, "women": row.n_women}
        | {"children_ever_born": row.ceb, "children_surviving": row.ceb - row.ced}
        for row in book.itertuples()
    ]
    query = "from fct_child_mortality_estimates where family = 'west' and area_code = 's' order by child_age"
    ours = warehouse_of(children_ever_born=rows).sql(query).df()
    assert list(ours.child_age) == list(book.x)
    assert list(ours.probability_of_dying) == pytest.approx(list(book.published_qx), abs=1e-4)
    assert list(ours.years_before) == pytest.approx(list(book.published_tx), abs=0.01)


@pytest.mark.parametrize("quantity", ["k", "t"])
def test_trussell_coefficients_of_all_families(worked, shared, quantity):
    book = pd.read_csv(shared / "textbook" / f"trussell_coef_{quantity}.csv").sort_values(["model", "agegrp"])
    ours = worked.sql(f"select columns('^{quantity}_') from trussell_coefficients order by family, child_age").df()
    assert ours.to_numpy() == pytest.approx(book[["ai", "bi", "ci"]].to_numpy())


@pytest.mark.parametrize(("family", "within"), {"west": 0.015, "east": 0.005, "south": 0.023, "north": 0.057}.items())
def test_the_model_against_the_printed_tables(worked, shared, family, within):
    book = pd.read_csv(shared / "textbook" / "coale_demeny_child_qx.csv").query(f"family == '{family}'")
    ours = worked.sql(f"""
        select model_level as level, sex, age_from, 1 - lx as q from int_coale_demeny_tables where family = '{family}'
    """).df()
    both = ours.pivot(index=["level", "sex"], columns="age_from", values="q").reset_index().merge(book)
    assert len(both) == 50
    for age in (1, 5, 10, 15, 20):
        assert list(both[age]) == pytest.approx(list(both[f"q{age}"]), rel=within), age


def test_stillbirths_are_taken_out_of_the_children_born(warehouse_of):
    rows = [row | {"includes_stillbirths": "yes"} for row in mothers()]
    born = warehouse_of(children_ever_born=rows).column(
        "select children_ever_born from int_children_born order by age_from"
    )
    # Dead children per woman add up to 0.025 at 15-19 and to 0.125 at 20-24.
    first, second = 121.915651 * 0.025**0.86668444, 137.0351947 * 0.125**0.86668444
    assert born[:2] == pytest.approx([250 - first, 1000 - (second - first)])
    with pytest.raises(DatasetError, match=r"children_ever_born\.csv, row 2: .* children_surviving is needed"):
        warehouse_of(children_ever_born=[row | {"children_surviving": None} for row in rows])
