"""The latest backtest of `current`, for the subject's own small areas."""

from typing import Any

from coorte.publication.subject import Subject

# Fewer say too little, so the other areas of the same parents are scored with them.
FEWEST_CASES = 10
MOST_LISTED = 8
BACKTEST = "from intermediate.int_backtests where method = 'current' order by target_year desc, projection_id limit 1"
# As in fct_backtest_errors, which has no cut for one state or group.
ERRORS = """
    create temp table errors as
    select *, 100 * (if(scoring = 'scaled', scaled, forecast) / if(scoring = 'raised', raised, observed) - 1) as error
    from intermediate.int_backtest_totals, (select unnest(['as_forecast', 'raised', 'scaled']) as scoring)
    where
        area_code in (select area_code from siblings) and target_year = {target_year} and base_year = {base_year}
        and observed > 0 and method not like 'estimate: %' and (scoring = 'scaled' or parent_reference is not null)
        and isfinite(error)
"""
OWN_CASES = """
    select count(*) as cases from errors semi join own using (area_code) where method = 'current' and scoring = 'scaled'
"""
QUERIES = {
    "scorings": """
        select
            scoring, method = 'current' as is_ours, any_value(parent_reference) as source, count(*) as cases,
            median(abs(error)) as median, avg(abs(error)) as mean, quantile_cont(abs(error), 0.9) as p90,
            avg(error) as bias
        from scored where method = 'current' or method like 'official: %'
        group by scoring, method
        qualify bool_or(is_ours) over (partition by scoring)
        order by scoring, method
    """,
    "rivals": """
        select method, median(abs(error)) as median from scored
        where scoring = 'scaled' and method not like 'official: %'
        group by method
        qualify round(median, 1) < round(max(median) filter (method = 'current') over (), 1)
        order by median, method
    """,
    "cells": """
        select median(abs(100 * (scaled / observed - 1))) as median
        from intermediate.int_backtest_cells semi join scored using (projection_id, area_code)
        where observed > 0 and projection_id in (select projection_id from scored where method = 'current')
        having count(*) > 0
    """,
    "coverage": """
        select
            min(scoring) as scoring, 100 * avg(is_within_80::integer) as within_80,
            100 * avg(is_within_95::integer) as within_95, 100 * avg(is_count_within_80::integer) as count_within_80
        from intermediate.int_backtest_intervals semi join scored using (projection_id, area_code, method)
        where method = 'current' and age_group = 'all'
        having count(*) > 0
    """,
    "worst": f"""
        select name, area_code, parent, ours.*, official.error as official_error
        from (
            select area_code, scoring, observed, if(scoring = 'scaled', scaled, forecast) as forecast, error
            from errors where method = 'current' qualify scoring = min(scoring) over ()
        ) as ours
        inner join own using (area_code)
        left join (
            from errors where method = (select min(method) from errors where method like 'official: %')
        ) as official using (area_code, scoring)
        order by abs(ours.error) desc, area_code limit {MOST_LISTED}
    """,
    "revisions": """
        select name, source, year, later_source, 100 * (population / later_population - 1) as error
        from fct_revision_coverage inner join tree using (area_code)
        where age_group = 'all' and area_code = (
            select if(count(distinct parent_code) = 1, min(parent_code), (select code from places where place = 1))
            from own
        )
        order by year, source
    """,
    "households": """
        select measure, scoring, max(median_abs_error) filter (method = 'current') as ours,
            max(median_abs_error) filter (method = 'constant') as constant, max(cases) as cases
        from fct_backtest_households semi join own using (level)
        where measure != 'people_per_household' and target_year = (select max(target_year) from errors)
        group by all having ours + constant is not null order by measure, scoring
    """,
}


def measure_errors(subject: Subject) -> dict[str, Any] | None:
    """None where there is no backtest. Where no area of the subject's parents was scored, `scorings` is empty."""
    if not (backtests := subject.rows(BACKTEST)):
        return None
    subject.connection.execute(ERRORS.format(**backtests[0]))
    cases = subject.rows(OWN_CASES)[0]["cases"]
    scored = "own" if cases >= FEWEST_CASES else "siblings"
    subject.connection.execute(f"create temp table scored as from errors semi join {scored} using (area_code)")
    found = {name: subject.rows(query) for name, query in QUERIES.items()}
    ours = {row["scoring"]: round(row["median"], 1) for row in found["scorings"] if row["is_ours"]}
    lost = {row["scoring"] for row in found["scorings"] if round(row["median"], 1) < ours[row["scoring"]]}
    return found | {"backtest": backtests[0], "own_cases": cases, "lost": sorted(lost)}
