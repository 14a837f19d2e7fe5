"""What the latest backtest says of `current` on the user's own data."""

from duckdb import DuckDBPyConnection

from coorte.schemas import has_column, has_table

# One row for totals and one for cells, with the best of the other methods. An estimate is no rival: it is made years
# after the base. A clear lead is a tenth of the error, and more where few cases leave the medians to chance.
VERDICT = """
    with errors as (
        from marts.fct_backtest_errors
        where scoring = 'scaled' and grouped_by = 'all' and not regexp_matches(method, '^(official|estimate): ')
        qualify target_year = max(target_year) filter (method = 'current') over ()
    ),
    rivals as (
        select unit, arg_min(method, (median_abs_error_pct, method)) as rival, min(median_abs_error_pct) as rival_error
        from errors
        where method != 'current'
        group by unit
    )
    select
        unit, base_year, target_year, cases, median_abs_error_pct as error, rival, rival_error,
        coalesce(error - rival_error > greatest(0.1, 2 / sqrt(cases)) * error + 0.01, false) as is_beaten
    from errors left join rivals using (unit)
    where method = 'current'
    order by unit desc
"""
COVERAGE = """
    select sum(areas), weighted_avg(coverage_80_pct, areas)
    from marts.fct_interval_coverage
    where method = 'current' and age_group = 'all' and target_year = ?
    having count(*) > 0
"""
ESTIMATES = """
    select last_indicator_year, ours.median_abs_error_pct, min(official.median_abs_error_pct)
    from marts.fct_backtest_errors as ours
    left join (
        select * exclude (last_indicator_year) from marts.fct_backtest_errors where kind = 'official'
    ) as official using (target_year, scoring, unit, grouped_by)
    where
        ours.method = 'estimate: current, indicators to ' || last_indicator_year and last_indicator_year < target_year
        and target_year = ? and scoring = 'scaled' and unit = 'totals' and grouped_by = 'all'
    group by all
    order by last_indicator_year desc
    limit 1
"""
HOUSEHOLDS = """
    select measure, median_abs_error, lead(median_abs_error) over (partition by measure order by method desc)
    from marts.fct_backtest_households
    where
        target_year = ? and level in (select level from staging.stg_areas where is_smallest)
        and (measure, scoring) in (('people_per_household', 'scaled'), ('urban_share', 'as_forecast'))
    qualify method = 'current'
    order by measure
"""
MEASURES = {
    "people_per_household": "household size {:.2f}% (kept constant {:.2f}%)",
    "urban_share": "urban share {:.2f} points (kept constant {:.2f})",
}
# An 80% interval that covers more or less than this, of enough areas to tell, wants a refit.
FAIR_COVERAGE = (70, 90)
FEWEST_AREAS = 150
IN_SAMPLE = (
    "with no other parent to fit on, current is scored on the areas that it was fitted on: its errors are too small, "
    "and the intervals' coverage is no test"
)


def is_in_sample(connection: DuckDBPyConnection) -> bool:
    return has_column(connection, "marts", "fct_backtest_errors", "is_in_sample") and bool(
        connection.execute(
            "from marts.fct_backtest_errors where method = 'current' and is_in_sample limit 1"
        ).fetchall()
    )


def describe_backtest(connection: DuckDBPyConnection) -> tuple[list[str], list[str]]:
    """The verdict and the warnings, as lines."""
    rows = connection.execute(VERDICT).fetchall()
    if not rows:
        return ["none of current: it takes three censuses of the smallest areas by age"], []
    _, base_year, target_year, cases, *_ = rows[0]
    lines = [f"From {base_year} to {target_year} in {cases:,} areas; median errors once scaled to their parents"]
    warnings = []
    for unit, _, _, _, error, rival, rival_error, is_beaten in rows:
        others = f"; best of the others: {rival} {rival_error:.2f}%" if rival else ""
        lines.append(f"{unit.capitalize()}: current {error:.2f}%{others}")
        if is_beaten:
            warnings.append(
                f"{rival} clearly beat current in the backtest of {unit} ({rival_error:.2f}% against {error:.2f}%); "
                "see fct_backtest_errors before you choose"
            )
    for year, error, official in connection.execute(ESTIMATES, [target_year]).fetchall():
        others = f"; the official estimate {official:.2f}%" if official is not None else ""
        lines.append(f"Totals as an estimate, with indicators to {year}: current {error:.2f}%{others}")
    if has_table(connection, "marts", "fct_backtest_households"):
        found = connection.execute(HOUSEHOLDS, [target_year]).fetchall()
        if scored := [MEASURES[measure].format(*errors) for measure, *errors in found if None not in errors]:
            lines.append("; ".join(scored).capitalize())
    for areas, covered in connection.execute(COVERAGE, [target_year]).fetchall():
        lines.append(f"The 80% interval of current held {covered:.0f}% of the totals")
        if areas >= FEWEST_AREAS and not FAIR_COVERAGE[0] <= covered <= FAIR_COVERAGE[1]:
            warnings.append(
                f"the 80% interval held {covered:.0f}% of the totals; `coorte fit` fits it to this data set"
            )
    if is_in_sample(connection):
        lines.append(f"IN SAMPLE: {IN_SAMPLE}")
    return lines, warnings
