"""Yearly estimates on Brazil, each state by parameters fitted without it."""

from lazy_warehouse import as_ctes
from scoring import errors_in_2022

RONDONOPOLIS = "5107602"


def by_cut_off(brazil, unit):
    return dict(
        brazil.execute(
            "select last_indicator_year, median_abs_error_pct from fct_backtest_errors "
            "where kind = 'estimate' and scoring = 'scaled' and grouped_by = 'all' and unit = ? order by 1",
            [unit],
        ).fetchall()
    )


def test_estimates_meet_their_targets_and_gain_from_every_later_year(brazil):
    totals = by_cut_off(brazil, "totals")
    assert totals[2021] <= 4.25 and by_cut_off(brazil, "cells")[2021] <= 6.6
    assert list(totals) == [2012, 2014, 2016, 2018, 2020, 2021, 2022]
    assert list(totals.values()) == sorted(totals.values(), reverse=True)


def test_births_and_deaths_alone_meet_their_target(brazil, brazil_data):
    estimate = brazil.sql(f"""
        with
            int_indicator_changes as (
                from intermediate.int_fitting_changes
                where indicator in ('births', 'deaths')
                    and projection_id = 'current (backtest to 2022), indicators to 2021'
            ),
            constants as (from seeds.constants),
            int_indicator_parameters as (from intermediate.int_indicator_parameters),
            {as_ctes("int_indicator_signals", "int_indicator_signals_yearly")},
            {as_ctes("int_indicator_contributions", "int_indicator_effects")},
            institutions as (select area_code, sum(held) as held from intermediate.int_fitting_cells group by all)
        select area_code, forecast + (forecast - coalesce(held, 0)) * (exp(coalesce(effect, 0)) - 1) as population
        from int_indicator_effects
        inner join institutions using (area_code)
        right join (from intermediate.int_backtest_totals where method = 'current') using (area_code)
        where coalesce(year, 2022) = 2022
    """).df()
    totals, _ = errors_in_2022(brazil_data, estimate)
    print(f"births and deaths alone: totals {totals:.2f}")
    assert by_cut_off(brazil, "totals")[2021] < totals <= 4.6


def test_the_narrower_intervals_of_an_estimate_still_hold(brazil):
    query = "select coverage_80_pct from fct_interval_coverage_by_region where age_group = 'all' and region = 'all'"
    [(covered,)] = brazil.sql(f"{query} and method = 'estimate: current, indicators to 2021'").fetchall()
    assert 76 <= covered <= 88


def test_a_roll_of_368_voters_in_a_city_is_a_finding(brazil):
    assert ("electorate",) in brazil.execute(
        "select source from fct_quality_findings where expectation = 'indicator_was_steady' and area_code = ?",
        [RONDONOPOLIS],
    ).fetchall()
