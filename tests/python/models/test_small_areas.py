import pytest
import tiny

PROJECTIONS = [
    {"projection_id": "ratios", "method": "cohort_ratio", "parent_reference": "newest", "horizon_years": 10},
    {"projection_id": "shrunk", "based_on": "ratios", "shrinkage": "parent"},
]


@pytest.fixture(scope="module")
def towns(warehouse_of):
    """`towns(a=(100, 121))`: people in every cell in 2000 and 2010, under a state that stays at 1,000 in each."""

    def make(files=None, **sizes):
        census = [
            row
            for town, people in sizes.items()
            for year, count in zip((2000, 2010), people, strict=True)
            if count is not None
            for row in tiny.census(town, year, count)
        ]
        usual = {
            "areas": tiny.areas(*sizes),
            "census": census,
            "reference_projections": tiny.reference(range(2010, 2041, 5), 1000),
            "projections": PROJECTIONS,
        }
        return warehouse_of(**usual | (files or {}))

    return make


def cell(warehouse, town, year, age=40, projection="ratios"):
    return warehouse.value(
        f"select population from fct_population where projection_id = '{projection}' and area_code = '{town}' "
        f"and year = {year} and sex = 'male' and age_from = {age}"
    )


def test_a_step_worked_by_hand(towns):
    warehouse = towns(a=(500, 605), b=(500, 395))
    k_a, k_b = 1.1, 0.79**0.5
    share = 605 * k_a / (605 * k_a + 395 * k_b)
    assert cell(warehouse, "a", 2015) == pytest.approx(1000 * share)
    assert cell(warehouse, "a", 2015, age=80) == pytest.approx(1000 * share)
    assert cell(warehouse, "a", 2012) == pytest.approx(0.6 * 605 + 0.4 * 1000 * share)
    births_a, births_b = (605 + 605 * k_a) * k_a**0.2, (395 + 395 * k_b) * k_b**0.2
    assert cell(warehouse, "a", 2015, age=0) == pytest.approx(1000 * births_a / (births_a + births_b))
    assert warehouse.failing_data_tests() == []


def test_an_area_created_between_censuses_has_its_origins_k(towns):
    changes = [{"area_code": "new", "parent_area_code": "a", "first_year": 2005}]
    young = lambda _, age: 200 if age < 40 else 5  # noqa: E731
    warehouse = towns(
        {"area_changes": changes}, a=(500, lambda sex, age: 605 - young(sex, age)), new=(None, young), b=(500, 395)
    )
    factors = "select k_raw from fct_k_factors where projection_id = 'ratios' and area_code in ('a', 'new')"
    assert warehouse.column(factors) == pytest.approx([1.1] * 64)
    assert warehouse.failing_data_tests() == []


def test_an_area_created_after_the_last_census_takes_its_share_of_its_origin(towns):
    files = {
        "area_changes": [{"area_code": "new", "parent_area_code": "a", "first_year": 2013}],
        "reference_estimates": [
            {"source": "office", "area_code": code, "year": 2013, "population": people}
            for code, people in {"new": 100, "a": 300}.items()
        ],
    }
    split, whole = towns(files, a=(500, 605), b=(500, 395), new=(None, None)), towns(a=(500, 605), b=(500, 395))
    assert cell(split, "new", 2020) == pytest.approx(0.25 * cell(whole, "a", 2020))
    assert cell(split, "a", 2020) == pytest.approx(0.75 * cell(whole, "a", 2020))
    assert cell(split, "b", 2020) == pytest.approx(cell(whole, "b", 2020))


def test_an_extinct_area_counts_with_the_one_that_absorbed_it(towns):
    changes = [{"area_code": "a", "parent_area_code": "gone", "first_year": 2005}]
    warehouse = towns({"area_changes": changes}, a=(400, 605), gone=(100, None), b=(500, 395))
    assert cell(warehouse, "a", 2020) == pytest.approx(cell(towns(a=(500, 605), b=(500, 395)), "a", 2020))
    assert warehouse.value("select boundary_status from dim_area where area_code = 'gone'") == "extinct"


def test_areas_of_unknown_origin_or_without_figures_are_flagged(towns):
    warehouse = towns(a=(500, 500), b=(500, 400), stray=(None, 100), lagoon=(None, None))
    statuses = dict(warehouse.rows("select area_code, boundary_status from dim_area where level = 'municipality'"))
    assert statuses == {"a": "unchanged", "b": "unchanged", "stray": "unknown_origin", "lagoon": "no_data"}
    assert cell(warehouse, "stray", 2015) == pytest.approx(100, rel=0.1)
    assert warehouse.failing_data_tests() == []


def test_empty_cohorts_and_an_only_child_stay_finite(towns):
    holes = lambda _, age: 0 if age in (20, 25, 80) else 3  # noqa: E731
    state = {"reference_projections": tiny.reference(range(2010, 2041, 5), 2.5)}
    for warehouse in towns(state, a=(holes, holes), b=(holes, 0)), towns(state, a=(holes, holes)):
        assert (
            warehouse.value("select count(*) from fct_population where not isfinite(population) or population < 0") == 0
        )
        assert warehouse.failing_data_tests() == []
    assert cell(warehouse, "a", 2020, age=20) == pytest.approx(2.5)


def test_a_reference_that_starts_after_the_census_is_joined_to_it(towns):
    warehouse = towns({"reference_projections": tiny.reference([2020], 2000, open_age=70)}, a=(500, 600), b=(500, 400))
    assert cell(warehouse, "s", 2015) == pytest.approx(1500)
    assert warehouse.value("select max(age_from) from fct_population") == 70


@pytest.mark.parametrize(
    ("files", "sizes", "reason"),
    [
        ({}, (None, 500), "it needs two censuses, and level municipality has none before 2010"),
        ({"reference_projections": tiny.reference([2010], 9)}, (500, 500), "office2020 ends in 2010"),
        (
            {"reference_projections": tiny.reference([2020], 9, area="c")},
            (500, 500),
            "reference_projections.csv has no projection of the parent areas",
        ),
    ],
)
def test_a_projection_without_its_inputs_is_skipped_with_the_reason(towns, files, sizes, reason):
    warehouse = towns(files, a=sizes)
    assert warehouse.rows("select status, reason from dim_projection where projection_id = 'ratios'") == [
        ("skipped", reason)
    ]
    assert warehouse.value("select count(*) from fct_population_totals where projection_id = 'ratios'") == 0


@pytest.mark.parametrize(
    ("table", "fault", "test"),
    [
        ("fct_population", "population = population + 1 where area_code = 'a'", "children_sum_to_their_parent"),
        ("fct_population_totals", "population = 'nan' where area_code = 'a'", "totals_sum_to_their_parent"),
        ("int_totals", "year = 2009 where year = 2010", "built_projections_are_complete"),
        ("fct_aibi_coefficients", "b = b + 1", "aibi_a_sums_to_one_and_b_to_zero"),
        ("int_boundary_shares", "share = 0.9", "boundary_changes_lose_nobody"),
    ],
)
def test_identity_tests_catch_a_planted_fault(towns, table, fault, test):
    warehouse = towns(a=(500, 700), b=(500, 400))
    assert warehouse.failing_data_tests() == []
    warehouse.connection.execute(f"update {table} set {fault}")
    assert test in warehouse.failing_data_tests()
