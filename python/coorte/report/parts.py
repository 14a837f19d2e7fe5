"""What each area's page shows, in parts of a fixed number of areas.

A section is a query of `position` and `item`, one JSON array per row. site/js/data.js names the columns and sorts.
"""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from coorte.quality.indirect import IS_INDIRECT
from coorte.report import groups
from coorte.report.sql import BOUNDS, whole, yearly
from coorte.schemas import has_table

AREAS_PER_PART = 25


def section(table: str, columns: str, rest: str = "", *, leading: bool = False) -> str:
    """`leading` keeps only the rows of the projection that leads the area's page."""
    keys = "projection_id, area_code" if leading else "area_code"
    return f"""
        select position, json_array({columns}) as item
        from {table} as facts inner join report_areas as areas using ({keys}) {rest}
    """


def cells(table: str) -> str:
    columns = f"sex, age_from, {yearly('population')}"
    return section(table, columns, "where has_detail group by position, sex, age_from", leading=True)


# The same as fct_population's, in a third of the time: the small areas' stored lists are turned, and not expanded.
STORED_CELLS = f"""
    with by_year as (
        select
            position,
            sex,
            list_select(list([share * parent_people[age] * scale for share, age in shares]), list_grade_up(list(year)))
                as pyramids
        from intermediate.int_small_area_pyramids inner join report_areas using (projection_id, area_code)
        where has_detail
        group by position, sex
    ),
    by_age as (
        select *, [[{whole("people[age]")} for people in pyramids] for age in range(1, len(pyramids[1]) + 1)] as series
        from by_year
    )
    select position, json_array(sex, unnest(range(0, 5 * len(series), 5)), unnest(series)) as item from by_age
    union all
    {cells("(from intermediate.int_upper_populations union all by name from intermediate.int_component_populations)")}
"""
SECTIONS = {
    "totals": section(
        "marts.fct_population_totals",
        f"facts.projection_id, list_sort(list(year)), {yearly('population')}",
        "where has_detail or facts.projection_id = areas.projection_id group by position, facts.projection_id",
    ),
    "intervals": section("marts.fct_population_intervals", f"year, {BOUNDS}", "where age_group = 'all'", leading=True),
    "censuses": section("intermediate.int_census_totals", f"year, {whole('population')}"),
    "estimates": section(
        "seeds.reference_estimates",
        f"source, list_sort(list(year)), {yearly('population')}",
        "where has_detail and population is not null group by position, source",
    ),
    "censusCells": section(
        "marts.fct_census",
        f"year, sex, age_from, {whole('population')}",
        """where has_detail and not exists (
            from marts.dim_projection as projections where has_ages and projections.projection_id = areas.projection_id
        )""",
    ),
    "bands": section(
        "marts.fct_age_bands",
        f"age_from, age_to, sex, band, min(year), {yearly('population')}",
        "where has_detail group by position, band, sex, age_from, age_to",
    ),
    "indicators": section(
        "marts.fct_indicators",
        "year, round(child_dependency_ratio, 1), round(old_age_dependency_ratio, 1), "
        "round(total_dependency_ratio, 1), round(median_age, 1)",
        "where has_detail and median_age is not null",
        leading=True,
    ),
    "k": section(
        "marts.fct_k_factors",
        "age_from, sex, round(k_raw, 3), round(k_shrunk, 3), round(k_applied, 3)",
        "where has_detail",
        leading=True,
    ),
    "fpm": section(
        "marts.fct_fpm_brackets",
        f"year, bracket, {whole('people_to_next_bracket')}, round(probability_lower, 2), round(probability_higher, 2)",
        "where has_detail",
        leading=True,
    ),
    "drivers": section(
        "marts.fct_growth_drivers", "driver, round(growth_per_year_pct, 2)", "where has_detail", leading=True
    ),
    "survival": section(
        "marts.fct_survival_ratios",
        "age_from, first_year, second_year, sex, round(survival_ratio, 3), round(expected_survival_ratio, 3)",
        "where is_upper and has_detail",
    ),
    "sexRatios": section(
        "marts.fct_sex_ratios",
        "age_from, year, round(sex_ratio, 1), round(expected_sex_ratio, 1)",
        "where is_upper and has_detail",
    ),
}
LATER_SECTIONS = {
    "institutions": section(
        "marts.fct_institutional_population",
        f"year, {whole('sum(population)')}, is_inferred",
        "group by position, year, is_inferred",
        leading=True,
    ),
    "fpmStart": section("marts.fct_fpm_brackets", "year", "where has_detail and year = official_year", leading=True),
    "bandIntervals": section(
        "marts.fct_age_bands",
        "band, arg_max(lower_80, year), arg_max(upper_80, year)",
        "where has_detail and lower_80 is not null group by position, band",
    ),
}
ESTIMATE_SECTIONS = {
    "yearly": section(
        "marts.fct_estimates",
        f"year, {', '.join(map(whole, ('population', 'population_official', 'lower_80', 'upper_80')))}, basis, "
        "round(difference_pct, 1), round(100 * (population / nullif(population_without_indicators, 0) - 1), 1)",
        "where has_detail and basis != 'census'",
    ),
    "contributions": section(
        "marts.fct_estimate_contributions",
        "year, indicator, source, round(contribution_pct, 1)",
        "where has_detail and year = last_indicator_year",
    ),
    "registers": section(
        "marts.fct_symptomatic_indicators",
        f"indicator, source, list_sort(list(year)), {yearly('value')}, {yearly('coalesce(parent_value, 0)')}, "
        "list_sort(list(year) filter (jump_pct is not null))",
        "where has_detail and year >= last_census_year - 14 group by position, indicator, source",
    ),
}
# With these and the cells, site/js/ages.js gives the warehouse's single ages.
OLD_CELLS = f"""(
    select
        area_code, year, sex, pyramid[-1] * unnest(open_shares) as people,
        5 * (len(pyramid) - 1 + unnest(range(len(open_shares)))) as age_from
    from intermediate.int_series_pyramids
    inner join marts.dim_area using (area_code)
    inner join intermediate.int_open_age_shares using (parent_code, year, sex)
    where year >= {groups.BASE_YEAR}
)"""
# Each cohort's factor, in thousandths above 1. A larger place has the mean of its areas'.
COHORTS = f"""
    with small_areas as (
        select
            area_code, sex, population + 1 as weight,
            [round(1000 * (factor - 1))::integer for factor in factors[:90 + horizon_year - year]] as permille
        from intermediate.int_cohort_factors inner join intermediate.int_series_pyramids using (area_code, sex)
        where year = {groups.BASE_YEAR} and year between first_year and last_year
    ),
    cohorts as (
        select position, sex, weight, unnest(permille) as permille, unnest(range(len(permille))) as age
        from small_areas inner join (from report_members where not is_own) using (area_code)
    )
    select position, json_array(sex, permille) as item
    from small_areas inner join (from report_members where is_own) using (area_code)
    union all
    select position, json_array(sex, {yearly("mean")})
    from (select position, sex, age as year, weighted_avg(permille, weight) as mean from cohorts group by all)
    group by position, sex
"""
PLANNER_SECTIONS = {
    "oldCells": groups.summed(
        OLD_CELLS, "sex, age_from", "people", f"sex, age_from, {yearly('population')}", "report_members"
    ),
    "cohorts": COHORTS,
    "events": groups.events("(from report_areas where has_detail)"),
    "fertility": section(
        "(select *, period_start as year from marts.fct_vital_rates)",
        f"list_sort(list(year)), {yearly('100 * tfr')}",
        "where has_detail group by position",
        leading=True,
    ),
}
# A warehouse of an earlier version has only some of these marts.
BY_MART = {
    "fct_population": [SECTIONS],
    "fct_interval_coverage_by_region": [LATER_SECTIONS],
    "fct_estimates": [ESTIMATE_SECTIONS],
    "dim_group": [PLANNER_SECTIONS, groups.SECTIONS],
}
# An old step in a register, or a doubtful indirect estimate, does not touch the figures on an area's page.
FINDINGS = section(
    "marts.fct_quality_findings",
    "expectation, facts.projection_id, round(value, 2), source",
    f"where expectation != 'indicator_was_steady' and not {IS_INDIRECT}",
)

PARTS = f"""
    select position // {AREAS_PER_PART}, '{{' || string_agg('"' || position || '":{{' || body || '}}', ',') || '}}'
    from (
        select position, coalesce(string_agg(piece, ','), '') as body
        from range($first, $end) as pages (position) left join report_pieces using (position)
        group by position
    )
    group by all
"""
AREAS_PER_QUERY = 40 * AREAS_PER_PART


def collect_sections(connection: DuckDBPyConnection) -> None:
    connection.execute("create or replace temp table report_pieces (position integer, piece varchar)")
    is_stored = has_table(connection, "intermediate", "int_small_area_pyramids")
    _collect(connection, "cells", STORED_CELLS if is_stored else cells("marts.fct_population"))
    for mart, families in BY_MART.items():
        if has_table(connection, "marts", mart):
            for name, query in (item for sections in families for item in sections.items()):
                _collect(connection, name, query)


def _collect(connection: DuckDBPyConnection, name: str, query: str) -> None:
    connection.execute(f"""
        insert into report_pieces
        select position, '"{name}":[' || string_agg(item, ',') || ']' from ({query}) group by position
    """)


def area_parts(connection: DuckDBPyConnection, pages: int, *, has_quality: bool) -> Iterator[tuple[int, str]]:
    """Each part's number, and its JSON: an object of the collected sections, and findings, for each position."""
    if has_quality:
        _collect(connection, "findings", FINDINGS)
    for first in range(0, pages, AREAS_PER_QUERY):
        yield from connection.execute(PARTS, {"first": first, "end": min(first + AREAS_PER_QUERY, pages)}).fetchall()
