"""What `coorte run --only` takes to be out of date, on the shipped projections."""

import pytest
import tiny

from coorte.build.outdated import Assumptions, outdated
from coorte.dataset.prepare import prepare_seeds, prepared_rows
from coorte.project import project_dir

FITTED, OTHERS = (
    [path.stem for path in (project_dir() / "seeds" / folder).glob("*.csv")] for folder in ("model", "assumptions")
)
OF_CURRENT = {"current", "current_official", "current_low_fertility", "current_high_fertility", "current_no_migration"}
ESTATES = [
    {"projection_id": "estate", "based_on": "current", "method": "scenario"},
    {"projection_id": "estate2", "based_on": "estate"},
]
CHANGE = {"projection_id": "estate", "area_code": "a", "year": 2030, "people": 100}


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outdated")
    files = {"projections": ESTATES, "planned_changes": [CHANGE]}
    prepare_seeds(tiny.write(folder / "data", areas=tiny.areas("a"), census=tiny.census("a", 2010, 9), **files), folder)
    return {name: prepared_rows(folder, name).to_pylist() for name in (*FITTED, *OTHERS)}


def after(rows, seed, key, change, named=(), lacking=()):
    """What is built once the rows of `seed` that start with `key` have had this change."""
    edited = [row | change if next(iter(row.values())) == key else row for row in rows[seed]]
    assert edited != rows[seed] or not change
    built = {row["projection_id"] for row in rows["projections"]} - {*lacking}
    return outdated(Assumptions(rows, FITTED), Assumptions(rows | {seed: edited}, FITTED), built, named)


@pytest.mark.parametrize(
    ("seed", "key", "change", "expected"),
    [
        ("planned_changes", "estate", {"people": 200}, {"estate", "estate2"}),
        ("planned_changes", "estate", {"file_row": 9}, set()),
        ("planned_changes", "estate", {"projection_id": "current"}, {*OF_CURRENT, "estate", "estate2"}),
        ("projections", "estate2", {"horizon_year": 2040}, {"estate2"}),
        ("age_bands", "60+", {"age_from": 65}, {*OF_CURRENT, "estate", "estate2"}),
        (
            "fertility_assumptions",
            "newest_reference_high",
            {"tfr_shift": 1},
            {"states_high_fertility", "current_high_fertility"},
        ),
        ("fertility_holds", "cedeplar_low", {"held_from_year": 2035}, {"cedeplar_low_fertility"}),
        ("mortality_assumptions", "cedeplar_from_deaths", {"limit_year": 2090}, set()),
    ],
)
def test_a_changed_row_reaches_the_projections_that_rest_on_it(rows, seed, key, change, expected):
    assert after(rows, seed, key, change) == expected


def test_fitted_parameters_reach_small_areas_and_not_states(rows):
    found = after(rows, "growth_parameters", "none", {"value": 0})
    assert {"current", "duchesne_eb", "estate2"} < found and not {"cedeplar", "states_baseline"} & found


def test_what_follows_a_named_projection_is_built_with_it(rows):
    assert after(rows, "projections", "", {}, named=["estate"], lacking=["estate2"]) == {"estate", "estate2"}
    assert "current_high_fertility" in after(rows, "projections", "", {}, named=["states_baseline"])


def test_what_the_warehouse_lacks_is_not_built_unasked(rows):
    assert after(rows, "planned_changes", "estate", {"people": 200}, lacking=["estate2"]) == {"estate"}
