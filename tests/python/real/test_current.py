import artefacts
import pytest

from coorte.project import project_dir

BALBINOS, CANAA_DOS_CARAJAS, NOVA_UBIRATA = "3504701", "1502152", "5106240"
SANTANA_DO_ARAGUAIA, CATARINA, SOBRAL = "1506708", "2303600", "2312908"


def scaled_errors(brazil, unit):
    return dict(
        brazil.execute(
            "select method, median_abs_error_pct from fct_backtest_errors "
            "where kind != 'estimate' and scoring = 'scaled' and grouped_by = 'all' and unit = ?",
            [unit],
        ).fetchall()
    )


@pytest.mark.parametrize(("unit", "target"), [("totals", 5.3), ("cells", 7.1)])
def test_current_meets_its_target_out_of_sample_and_beats_the_rest(brazil, unit, target):
    errors = scaled_errors(brazil, unit)
    assert errors["current"] <= target
    assert min(errors, key=errors.get) == "current"


def test_the_median_forecast_is_near_the_median_count_in_every_class_of_past_growth(brazil):
    gaps = brazil.sql("""
        select past_growth, 100 * (median(scaled / first_population) - median(observed / first_population))
        from intermediate.int_backtest_totals
        inner join (from intermediate.int_census_growth where first_year = 2010) using (area_code)
        where method = 'current'
        group by all having count(*) >= 40
    """).fetchall()
    print(gaps)
    assert len(gaps) == 6 and max(abs(gap) for _, gap in gaps) <= 5
    reported = "select sum(cases) from fct_backtest_errors where grouped_by = 'past_growth' and method = 'current'"
    assert brazil.sql(f"{reported} and scoring = 'scaled'").fetchall() == [(5422,)]


def test_steep_falls_and_one_years_dip_do_not_last(brazil):
    for town in (SANTANA_DO_ARAGUAIA, CATARINA):
        people = artefacts.series(brazil, town)
        assert people[2047] > 0.8 * people[2022]
    query = f"select contribution_pct from fct_estimate_contributions where area_code = '{SOBRAL}' order by year"
    first, *_, last = brazil.sql(query).fetchall()
    assert first == pytest.approx(last) and -1 < first[0] < 0


def test_growth_kinks_in_few_towns_around_the_census(brazil):
    kinks = brazil.sql("""
        with totals as (select area_code, year, sum(population) as people from fct_denominators group by all),
        rates as (select *, people / lag(people) over (partition by area_code order by year) as rate from totals),
        turns as (select year, rate - lag(rate) over (partition by area_code order by year) as turn from rates)
        select year, count(*) filter (abs(turn) > 0.01) from turns where year > 2012 group by all order by all
    """).fetchall()
    print(kinks)
    assert max(towns for _, towns in kinks) < 150


def test_the_backtest_scores_as_the_prototype_did(brazil):
    prototype = {"constant_shares": 8.70, "duchesne": 7.43, "duchesne_eb": 6.39, "aibi": 5.93, "official: ibge": 5.79}
    prototype |= {"lin_exp": 6.63, "csp_vsg": 6.09}
    errors = scaled_errors(brazil, "totals")
    assert {method: errors[method] for method in prototype} == pytest.approx(prototype, abs=0.15)


def test_current_has_every_municipality_in_every_year(brazil):
    assert brazil.sql(
        "select count(distinct area_code), min(year), max(year), count(*) from fct_population "
        "join dim_area using (area_code) where projection_id = 'current' and level = 'municipality'"
    ).fetchall() == [(5571, 2022, 2047, 5571 * 26 * 34)]


def test_intervals_hold_the_raised_census_in_every_region_and_size_class(brazil):
    wanted = "coverage_80_pct from {} where age_group = 'all' and method = 'current' and scoring = 'raised'"
    covered = dict(brazil.sql(f"select region, {wanted.format('fct_interval_coverage_by_region')}").fetchall())
    covered |= dict(brazil.sql(f"select size_class, {wanted.format('fct_interval_coverage')}").fetchall())
    assert len(covered) == 12 and 77 <= covered["all"] <= 85 and min(covered.values()) >= 73


def test_brazils_interval_is_of_the_size_of_the_uns(brazil):
    widths = brazil.sql("""
        select (year, age_group), 50 * (upper_80 - lower_80) / population from fct_population_intervals
        where projection_id = 'current' and area_code = '0'
    """).fetchall()
    widths = dict(widths)
    assert 0.3 < widths[2022, "all"] < 1.5 <= widths[2035, "all"] <= 3.5 <= widths[2047, "all"] <= 7.5
    assert widths[2047, "0-14"] > widths[2047, "65+"] > widths[2047, "15-64"]
    first_likely = "select min(year) from fct_probabilities where area_code = '0' and probability_past_peak > 0.5"
    assert brazil.sql(first_likely).fetchall() == [(2042,)]


def test_the_intervals_of_the_older_revisions_hold_the_newest(brazil):
    for is_total, cases, held in brazil.sql("""
        select age_group = 'all', count(*), 100 * avg(is_within_80::integer)
        from fct_revision_coverage join dim_area using (area_code) join seeds.age_ranges using (age_group)
        where level = 'state' and is_broad group by all
    """).fetchall():
        assert cases == (54 if is_total else 162) and 70 <= held <= 90


def test_intervals_of_the_split_cover_within_three_points_in_every_size_class(brazil):
    assert brazil.sql(
        "select count(*), max(abs(split_coverage_80_pct - 80)) <= 3, max(abs(split_coverage_95_pct - 95)) <= 3 "
        "from fct_interval_coverage where method = 'current'"
    ).fetchall() == [(24, True, True)]


def test_the_base_meets_the_official_totals_by_size(brazil):
    assert artefacts.worst_gap_by_size(brazil, 2024) < 0.005


def test_current_official_and_the_fpm_have_the_official_figures(brazil):
    """Until 2025, two municipalities' official figures include one that was cut out of them."""
    for mart in ("fct_population_totals", "fct_fpm_brackets"):
        assert brazil.sql(
            f"select year, list(area_code order by area_code) filter (abs(ours.population - their.population) > 0.5) "
            f"from {mart} as ours join intermediate.int_official_totals as their using (area_code, year) "
            "where projection_id = 'current_official' group by year order by year"
        ).fetchall() == [(2022, ["5106240", "5107925"]), (2024, ["5106240", "5107925"]), (2025, None)]


def test_real_towns_show_no_artefacts(brazil):
    assert artefacts.wave(artefacts.share_aged_20_24(brazil, "last_census_population < 10000")) <= 0.02
    assert artefacts.fertility_kept(brazil, 2027) >= 0.7
    assert artefacts.series(brazil, BALBINOS, "sex = 'male' and age_from >= 60")[2047] < 500
    canaa = artefacts.series(brazil, CANAA_DOS_CARAJAS)
    assert canaa[2023] - canaa[2022] > 0.8 * (canaa[2022] - canaa[2021])
    assert artefacts.series(brazil, NOVA_UBIRATA)[2025] == pytest.approx(9760, rel=0.05)


def test_the_capitals_are_left_out_of_the_fpm(brazil):
    assert brazil.sql(
        "select count(distinct parent_code) from seeds.state_capitals join dim_area using (name) "
        "where ibge_code = area_code"
    ).fetchall() == [(27,)]
    assert brazil.sql("select count(distinct area_code) from fct_fpm_brackets").fetchall() == [(5571 - 27,)]


def test_a_refit_gives_the_shipped_seeds(coorte, brazil_out, tmp_path):
    result = coorte("fit", "--out", brazil_out, "--into", tmp_path)
    assert "are those that the warehouse was built with" in result.stdout
    for name in ("growth_parameters.csv", "growth_errors.csv", "indicator_parameters.csv"):
        assert (tmp_path / name).read_text() == (project_dir() / "seeds" / "model" / name).read_text()
