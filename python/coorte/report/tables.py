"""The small tables behind the overview and the page on trust, as lists of objects."""

from duckdb import DuckDBPyConnection

from coorte.quality.verdict import VERDICT
from coorte.report.sql import Catalogue, Query

# The projection that leads the smallest areas.
MAIN = "(select arg_max(projection_id, depth) from report_areas)"

BACKTEST = """
    select
        target_year, method, scoring, grouped_by, group_name, base_year, cases,
        median_abs_error_pct as median, p90_abs_error_pct as p90, bias_pct as bias
    from marts.fct_backtest_errors
    where unit = 'totals' and grouped_by in ('all', 'size', 'region')
    qualify target_year = max(target_year) over ()
"""
BANDS = """
    select band, age_from as "from", age_to as "to", sex from {}
    where 'band:' || band in (select name from report_series)
"""

OVERVIEW: dict[str, str | Query] = {
    "dataset": "from marts.dim_dataset",
    "projections": f"select *, projection_id = {MAIN} as is_main from marts.dim_projection",
    "histogram": f"select growth_rate_from_pct, areas from marts.fct_growth_distribution where projection_id = {MAIN}",
    "sizes": f"""
        select population_from, year, areas, round(population)::bigint as population
        from marts.fct_size_classes
        where projection_id = {MAIN}
    """,
    "classes": "select population_from, size_class from seeds.size_classes",
    "drivers": "select distinct driver, description from marts.fct_growth_drivers",
    "beaten": f"select unit, rival, error, rival_error from ({VERDICT}) where is_beaten",
    "similar": f"from ({BACKTEST}) where grouped_by = 'size' and (method = 'current' or method like 'official: %')",
    "tested": "select max(target_year - base_year) as years from marts.fct_backtest_errors where method = 'current'",
    "bands": Query(
        BANDS.format("marts.dim_age_band"),
        "dim_age_band",
        BANDS.format("(select distinct band, age_from, age_to, sex from marts.fct_age_bands)"),
    ),
    "capitals": Query(
        "select ibge_code as code from seeds.state_capitals where exists (from marts.fct_fpm_brackets)",
        "state_capitals",
    ),
    "steps": Query("select distinct position, step from marts.fct_population_steps", "fct_population_steps"),
    "urbanDefinitions": Query(
        "select min(year) as year from marts.fct_urban_population group by definition", "fct_urban_population"
    ),
}

REPLICATION = """
    select
        publication, source_table, projection_id, quantity, count(*) as figures,
        round(median(gap), 4) as median, round(max(gap), 4) as worst,
        coalesce(list_sort(list(distinct [note, {code}]) filter (note is not null)), []) as notes
    from (select *, abs(if(quantity = 'population', difference_pct, difference)) as gap from marts.fct_replication)
    inner join marts.dim_projection using (projection_id)
    where status = 'built' and not is_input and ours is not null
    group by all
"""
TRUST: dict[str, str | Query] = {
    "backtest": BACKTEST,
    "coverage": """
        select size_class, areas, round(coverage_80_pct, 1) as within_80, round(coverage_95_pct, 1) as within_95
        from marts.fct_interval_coverage
        where age_group = 'all' and method = 'current'
        qualify target_year = max(target_year) over ()
    """,
    # A rate may be near zero, so only populations are compared in percent.
    "replication": Query(
        REPLICATION.format(code="note_code"), "fct_replication.note_code", REPLICATION.format(code="null")
    ),
    "censuses": """
        select year(reference_date) as year, depth, level, basis, count(distinct area_code) as areas
        from seeds.census inner join marts.dim_area using (area_code)
        group by all
    """,
    "files": "from marts.dim_dataset_files",
    "regions": Query(
        """
        select region, areas, round(coverage_80_pct, 1) as within_80, round(coverage_95_pct, 1) as within_95
        from marts.fct_interval_coverage_by_region
        where age_group = 'all' and method = 'current' and region != 'all'
        qualify target_year = max(target_year) over ()
        """,
        "fct_interval_coverage_by_region",
    ),
    "households": Query(
        """
        select measure, level, scoring, method, target_year, cases, round(median_abs_error, 1) as median
        from marts.fct_backtest_households
        qualify target_year = max(target_year) over ()
        """,
        "fct_backtest_households",
    ),
}
QUALITY = """
    select expectation, suite, severity, flagged_count, checked_count, min_value, max_value, description
    from marts.fct_quality_results
"""


def as_json(connection: DuckDBPyConnection, catalogue: Catalogue, queries: dict[str, str | Query]) -> str:
    members = []
    for name, query in queries.items():
        rows = None
        if chosen := query if isinstance(query, str) else catalogue.choose(query):
            [(rows,)] = connection.execute(f"select to_json(list(item order by item)) from ({chosen}) item").fetchall()
        members.append(f'"{name}":{rows or "[]"}')
    return "{" + ",".join(members) + "}"
