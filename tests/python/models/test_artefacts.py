"""The demo's peculiar towns, which a plain cohort projection gets wrong."""

import shutil
from itertools import pairwise

import artefacts
import pytest
from lazy_warehouse import LazyWarehouse

INFERRED_PRISON, LISTED_PRISON, BOOM, UNIVERSITY = "4100060", "4300060", "2600070", "2100030"


@pytest.fixture(scope="module")
def forecast(demo_data, tmp_path_factory):
    """The demo without its symptomatic indicators, which rightly move a town off its forecast."""
    folder = tmp_path_factory.mktemp("forecast")
    shutil.copytree(demo_data, folder / "data")
    (folder / "data" / "symptomatic_indicators.csv").unlink()
    warehouse = LazyWarehouse(folder / "data", folder / "seeds", "current")
    warehouse.publish("seeds", ["reference_estimates", "size_classes"])
    for mart in ("dim_area", "fct_population_totals", "fct_denominators"):
        warehouse.ref(mart)
    return warehouse.connection


@pytest.mark.parametrize(("town", "is_inferred"), [(INFERRED_PRISON, True), (LISTED_PRISON, False)])
def test_prisoners_do_not_grow_old(demo, town, is_inferred):
    [(inmates, inferred, people)] = demo.execute(
        "select sum(population), bool_and(is_inferred), any_value(last_census_population) "
        "from fct_institutional_population join dim_area using (area_code) "
        "where projection_id = 'current' and year = 2022 and area_code = ?",
        [town],
    ).fetchall()
    # The generator gives a town three inmates for every ten residents of 2010.
    assert inferred == is_inferred and 0.15 < inmates / people < 0.3
    old_men, old_women, young_men, young_women = (
        artefacts.series(demo, town, f"sex = '{sex}' and age_from {ages}")
        for ages in (">= 60", "between 15 and 55")
        for sex in ("male", "female")
    )
    assert old_men[2047] < old_women[2047]
    for year in (2016, 2047):
        assert young_men[year] - young_women[year] == pytest.approx(inmates, rel=0.15)


@pytest.mark.parametrize(
    ("towns", "low", "high", "most"),
    [("last_census_population < 10000", 0, 0.92, 0.02), (f"area_code = '{UNIVERSITY}'", 1.15, 2, 0.04)],
)
def test_there_is_no_wave_at_ages_20_to_24(demo, towns, low, high, most):
    shares = artefacts.share_aged_20_24(demo, towns)
    assert low < shares[2010] < high and low < shares[2022] < high
    assert artefacts.wave(shares) < most


def test_high_fertility_converges_gradually(demo):
    kept = [artefacts.fertility_kept(demo, year) for year in (2027, 2037, 2047)]
    assert 0.7 < kept[0] < 0.9 and kept[0] > kept[1] > kept[2] > 0


def test_a_boom_fades_without_a_kink(forecast):
    people = artefacts.series(forecast, BOOM)
    growth = [people[year + 1] / people[year] - 1 for year in range(2021, 2047)]
    assert growth[0] > 0.04 and growth[-1] < growth[0] / 2
    assert all(0.8 < later / earlier < 1.05 for earlier, later in pairwise(growth[:11]))


def test_a_boom_does_not_stop_where_its_indicators_end(demo):
    people = artefacts.series(demo, BOOM)
    growth = [people[year + 1] / people[year] - 1 for year in range(2023, 2047)]
    assert growth[0] > 0.04 and growth[-1] < 0.02
    # Half the pace of two years of indicators is carried on. With none of it, the first ratio would be 0.64.
    first, *rest = (later / earlier for earlier, later in pairwise(growth[:10]))
    assert 0.7 < first < 1 and all(0.8 < ratio < 1.05 for ratio in rest)


def test_the_undercount_goes_by_size_as_the_first_official_estimate_has_it(forecast, demo):
    """The classes meet that estimate before the indicators move their towns."""
    assert artefacts.worst_gap_by_size(forecast, 2023) < 0.001
    assert artefacts.worst_gap_by_size(demo, 2023) < 0.003
    assert artefacts.worst_gap_by_size(demo, 2023, "lin_exp") > 0.01


def test_a_new_town_is_cut_from_its_origins_as_their_figures_show(demo):
    shares = demo.sql(
        "select share_of_area from intermediate.int_boundary_shares "
        "where first_year = 2010 and second_year = 2022 and origin_code != area_code order by origin_code"
    ).fetchall()
    # The generator's shares. By size they would be about equal.
    assert [share for (share,) in shares] == pytest.approx([0.6, 0.4], abs=0.04)
