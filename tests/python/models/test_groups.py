import pytest
import tiny

from coorte.errors import DatasetError

TOWNS = {"a": 100, "b": 110, "d": 120, "e": 130}


def rows(grouping, **groups):
    return [
        {"grouping": grouping, "group_code": code, "group_name": code.title(), "area_code": area}
        for code, areas in groups.items()
        for area in areas
    ]


def build(warehouse_of, groups):
    areas = tiny.areas(*TOWNS)
    for area in areas[2:]:
        area["immediate_region_code"] = "1" if area["area_code"] in "ab" else "2"
    areas[-1]["immediate_region_name"] = "Coast"
    return warehouse_of(
        "current",
        areas=areas,
        census=[row for town, n in TOWNS.items() for year in (2000, 2010) for row in tiny.census(town, year, n)],
        reference_projections=tiny.reference([2000, 2040], sum(TOWNS.values())),
        area_groups=groups,
    )


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    return build(warehouse_of, rows("health", alone="a", pair="bd") + rows("basin", whole="s"))


def test_groups_are_named_and_summed_and_an_area_in_none_is_a_warning(warehouse):
    assert warehouse.rows("""
        select grouping, group_name, is_name_inferred, areas, round(population)
        from population_by_group join dim_group using (grouping, group_code, group_name)
        where year = 2005 and sex = 'male' and age_from = 20 order by grouping, group_code
    """) == [
        ("basin", "Whole", False, 4, 460),
        ("health", "Alone", False, 1, 100),
        ("health", "Pair", False, 2, 230),
        ("immediate_region", "b", True, 2, 210),
        ("immediate_region", "Coast", False, 2, 250),
    ]
    assert warehouse.warnings == ["area_groups.csv: 1 area is in no group of 'health': e e"]


def test_errors_cancel_from_none_for_one_area_to_all_but_the_parents(warehouse):
    width = "ln(upper_80 / population) from {} where year = 2030 and age_group = 'all'"
    groups = dict(warehouse.rows(f"select group_code, {width.format('fct_group_intervals')}"))
    areas = dict(
        warehouse.rows(f"select area_code, {width.format('fct_population_intervals')} and projection_id = 'current'")
    )
    assert groups["alone"] == pytest.approx(areas["a"]) and groups["whole"] == pytest.approx(areas["s"])
    assert areas["s"] < groups["pair"] < 0.98 * min(areas["b"], areas["d"])


@pytest.mark.parametrize(
    ("groups", "cause"),
    [
        (rows("health", one="a", two="a"), "area 'a' is in two groups of 'health': 'two' here and 'one' in row 2"),
        (rows("health", one="b", two="s"), "area 'b' is in two groups of 'health'"),
        (rows("health", one="bs"), "area 'b' is in group 'one' of 'health' twice"),
        (rows("health", one="ax"), "unknown area"),
        ([*rows("health", one="a"), rows("health", one="b")[0] | {"group_name": "Uno"}], "group 'one' has two names"),
    ],
)
def test_a_fault_is_refused_with_its_row(warehouse_of, groups, cause):
    with pytest.raises(DatasetError, match=rf"^area_groups\.csv, row 3: {cause}"):
        build(warehouse_of, groups)
