"""The small tables behind the overview and the page on trust, as lists of objects."""

from duckdb import DuckDBPyConnection

from coorte.quality.verdict import VERDICT

# The projection that leads the smallest areas.
MAIN = "(select arg_max(projection_id, depth) from report_areas)"

OVERVIEW = {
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
}

TRUST = {
    "backtest": """
        select
            target_year, method, scoring, grouped_by, group_name, base_year, cases,
            round(median_abs_error_pct, 1) as median, round(p90_abs_error_pct, 1) as p90, round(bias_pct, 1) as bias
        from marts.fct_backtest_errors
        where unit = 'totals' and grouped_by in ('all', 'size', 'region')
        qualify target_year = max(target_year) over ()
    """,
    "coverage": """
        select size_class, areas, round(coverage_80_pct, 1) as within_80, round(coverage_95_pct, 1) as within_95
        from marts.fct_interval_coverage
        where age_group = 'all' and method = 'current'
        qualify target_year = max(target_year) over ()
    """,
    # A rate may be near zero, so only populations are compared in percent.
    "replication": """
        select
            publication, source_table, projection_id, quantity, count(*) as figures,
            round(median(gap), 4) as median, round(max(gap), 4) as worst,
            coalesce(list_sort(list(distinct note) filter (note is not null)), []) as notes
        from (select *, abs(if(quantity = 'population', difference_pct, difference)) as gap from marts.fct_replication)
        inner join marts.dim_projection using (projection_id)
        where status = 'built' and not is_input and ours is not null
        group by all
    """,
    "censuses": """
        select year(reference_date) as year, depth, level, basis, count(distinct area_code) as areas
        from seeds.census inner join marts.dim_area using (area_code)
        group by all
    """,
    "files": "from marts.dim_dataset_files",
}
REGIONAL_COVERAGE = """
    select region, areas, round(coverage_80_pct, 1) as within_80, round(coverage_95_pct, 1) as within_95
    from marts.fct_interval_coverage_by_region
    where age_group = 'all' and method = 'current' and region != 'all'
    qualify target_year = max(target_year) over ()
"""
QUALITY = """
    select expectation, suite, severity, flagged_count, checked_count, min_value, max_value, description
    from marts.fct_quality_results
"""


def as_json(connection: DuckDBPyConnection, queries: dict[str, str]) -> str:
    members = []
    for name, query in queries.items():
        [(rows,)] = connection.execute(f"select to_json(list(item order by item)) from ({query}) as item").fetchall()
        members.append(f'"{name}":{rows or "[]"}')
    return "{" + ",".join(members) + "}"
