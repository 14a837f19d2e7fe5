"""What each page shows, in parts of a fixed number of pages.

A section is a query of `position` and `item`, one JSON array per row. site/js/data.js names the columns and sorts.
"""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from coorte.quality.indirect import IS_INDIRECT
from coorte.report import pyramids
from coorte.report.sql import BASE_YEAR, YEARS, Catalogue, Query, of_areas, ordered, whole

AREAS_PER_PART = 25


def section(rows: str, columns: str, by: str = "") -> str:
    return f"select position, json_array({columns}) as item from {rows} {by and f'group by position, {by}'}"


PEOPLE_BY_YEAR = f"{YEARS}, {ordered(whole('population'))}"
IS_UPPER = "is_upper and has_detail"
# With the official figure on the latest boundaries, from which difference_pct is.
ESTIMATES = (
    f"year, basis, {whole('population_official')}, {whole('population / nullif(1 + difference_pct / 100, 0)')}, "
    "round(100 * (population / nullif(population_without_indicators, 0) - 1), 1)"
)
SECTIONS = {
    "totals": Query(
        section(
            of_areas("marts.fct_population_totals", "has_detail or facts.projection_id = areas.projection_id"),
            f"projection_id, {PEOPLE_BY_YEAR}",
            "projection_id",
        )
    ),
    "censuses": Query(section(of_areas("intermediate.int_census_totals", "true"), f"year, {whole('population')}")),
    "estimates": Query(
        section(
            of_areas("seeds.reference_estimates", "has_detail and population is not null"),
            f"source, {PEOPLE_BY_YEAR}",
            "source",
        )
    ),
    "censusPyramids": Query(
        pyramids.from_cells(
            of_areas(
                "marts.fct_census",
                """has_detail and not exists (
                    from marts.dim_projection as known where has_ages and known.projection_id = areas.projection_id
                )""",
            )
        )
    ),
    "cohorts": Query(pyramids.COHORTS, "dim_group"),
    "k": Query(
        section(
            of_areas("marts.fct_k_factors", leading=True),
            "age_from, sex, round(k_raw, 3), round(k_shrunk, 3), round(k_applied, 3)",
        )
    ),
    "drivers": Query(
        section(of_areas("marts.fct_growth_drivers", leading=True), "driver, round(growth_per_year_pct, 2)")
    ),
    "survival": Query(
        section(
            of_areas("marts.fct_survival_ratios", IS_UPPER),
            "age_from, first_year, second_year, sex, round(survival_ratio, 3), round(expected_survival_ratio, 3)",
        )
    ),
    "sexRatios": Query(
        section(
            of_areas("marts.fct_sex_ratios", IS_UPPER),
            "age_from, year, round(sex_ratio, 1), round(expected_sex_ratio, 1)",
        )
    ),
    "institutions": Query(
        section(
            of_areas("marts.fct_institutional_population", "true", leading=True),
            f"year, {whole('sum(population)')}, is_inferred",
            "year, is_inferred",
        ),
        "fct_institutional_population",
    ),
    "yearly": Query(
        section(of_areas("marts.fct_estimates", "has_detail and basis != 'census'"), ESTIMATES), "fct_estimates"
    ),
    "jumps": Query(
        section(
            of_areas("marts.fct_estimates", "has_detail and official_jump is not null"),
            f"year, {whole('official_jump')}, counterpart_code",
        ),
        "fct_estimates.official_jump",
    ),
    "contributions": Query(
        section(
            of_areas("marts.fct_estimate_contributions", "has_detail and year = last_indicator_year"),
            "year, indicator, source, round(contribution_pct, 1)",
        ),
        "fct_estimates",
    ),
    "registers": Query(
        section(
            of_areas("marts.fct_symptomatic_indicators", "has_detail and year >= last_census_year - 14"),
            f"indicator, source, {YEARS}, {ordered(whole('value'))}, {ordered(whole('coalesce(parent_value, 0)'))}, "
            "list_sort(list(year) filter (jump_pct is not null))",
            "indicator, source",
        ),
        "fct_estimates",
    ),
}
GROUP_TOTALS = """(
    select position, projection_id, year, sum(population) as population
    from marts.fct_population_totals inner join report_group_members using (area_code)
    semi join (from marts.dim_projection where is_for_planning) using (projection_id)
    group by all
)"""
GROUP_SECTIONS = {
    "totals": Query(section(GROUP_TOTALS, f"projection_id, {PEOPLE_BY_YEAR}", "projection_id")),
    "censuses": Query(
        section(
            "report_groups where last_census_population is not null", f"{BASE_YEAR}, {whole('last_census_population')}"
        )
    ),
}
# An old step in a register, or a doubtful indirect estimate, does not touch the figures on an area's page.
FINDINGS = section(
    of_areas("marts.fct_quality_findings", f"expectation != 'indicator_was_steady' and not {IS_INDIRECT}"),
    "expectation, projection_id, round(value, 2), source",
)

# Each row of a part is [position, section, item].
PARTS = f"""
    select position // {AREAS_PER_PART}, encode(string_agg(item, ','))
    from (
        select position, item from report_items
        union all
        select position, concat('[', position, ',"series",[', to_json(name), ',', years, ',', figures, ']]')
        from report_series
    )
    where position >= $first and position < $end
    group by all
"""
PARTS_PER_QUERY = 40


def collect_sections(connection: DuckDBPyConnection, catalogue: Catalogue) -> None:
    connection.execute("create or replace temp table report_items (position integer, item varchar)")
    for sql in pyramids.queries(connection, catalogue):
        _collect(connection, "pyramids", sql)
    for name, query in [*SECTIONS.items(), *(GROUP_SECTIONS.items() if "dim_group" in catalogue else [])]:
        if chosen := catalogue.choose(query):
            _collect(connection, name, chosen)


def _collect(connection: DuckDBPyConnection, name: str, query: str) -> None:
    connection.execute(f"""
        insert into report_items select position, concat('[', position, ',"{name}",', item, ']') from ({query})
    """)


def area_parts(connection: DuckDBPyConnection, pages: int, *, has_quality: bool) -> Iterator[tuple[int, bytes]]:
    """Each part's number, and its JSON: the collected sections and series, and findings."""
    if has_quality:
        _collect(connection, "findings", FINDINGS)
    numbers = range((pages - 1) // AREAS_PER_PART + 1)
    for first in numbers[::PARTS_PER_QUERY]:
        ends = {"first": first * AREAS_PER_PART, "end": (first + PARTS_PER_QUERY) * AREAS_PER_PART}
        parts = dict(connection.execute(PARTS, ends).fetchall())
        yield from ((number, b"[%b]" % parts.get(number, b"")) for number in numbers[first : first + PARTS_PER_QUERY])
