"""Each page's figures by year. A series has a name, and goes both to its page and, if places are ranked by it, to a
file of all places."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from coorte.report.sql import BASE_YEAR, IS_CURRENT, YEARS, Catalogue, Query, of_areas, of_groups, ordered, whole


def series(rows: str, columns: dict[str, str], key: str = "''") -> str:
    """A series for each of `columns` and each value of `key`, which ends its name."""
    names = ", ".join(f"'{name}' || key" for name in columns)
    figures = ", ".join(f"to_json({ordered(column)})" for column in columns.values())
    return f"""
        select position, unnest(names) as name, years, unnest(figures) as figures
        from (
            select position, {key} as key, [{names}] as names, {YEARS} as years, [{figures}] as figures
            from {rows}
            group by position, key
        )
    """


def events(pages: str) -> str:
    yearly = f"""(
        select
            position,
            period_start as year,
            sum(births / (period_end - period_start)) as births,
            sum(deaths / (period_end - period_start)) as deaths,
            sum(net_migrants / (period_end - period_start)) as migrants
        from marts.fct_components inner join {pages} using (projection_id, area_code)
        group by all
    )"""
    return series(yearly, {name: whole(name) for name in ("births", "deaths", "migrants")})


def of_both(table: str, group_table: str, columns: dict[str, str], where: str = "true") -> list[Query]:
    """The same series of areas and of groups."""
    return [
        Query(series(of_areas(f"marts.{table}", f"has_detail and {where}"), columns), table),
        Query(series(of_groups(f"marts.{group_table}", where), columns), group_table),
    ]


def bands(rows: str, bounds: dict[str, str] | None = None) -> str:
    return named_bands(series(rows, {"band:": whole("population")} | (bounds or {}), BAND))


def named_bands(query: str) -> str:
    """The band of everybody is the series `population`."""
    return f"select * replace (if(name = 'band:', 'population', name) as name) from ({query})"


IS_EVERYBODY = "age_from = 0 and age_to is null and sex is null"
BAND = f"if({IS_EVERYBODY}, '', band)"
# The same as fct_age_bands, in under half the time: the stored lists are not expanded.
STORED_BANDS = f"""
    select position, 'band:' || {BAND} as name, years, to_json([
        if(sex = 'male', 0, under[upper_edge] - under[lower_edge])
        + if(sex = 'female', 0, men[i][upper_edge] - men[i][lower_edge])
        for under, i in women
    ])
    from (
        select position, {YEARS} as years, {ordered("women")} as women, {ordered("men")} as men
        from {of_areas("intermediate.int_people_under_ages", IS_CURRENT)}
        group by position
    )
    cross join (from intermediate.int_band_edges where reason is null)
"""
BAND_BOUNDS = {"lower80:": "lower_80", "upper80:": "upper_80"}
BOUNDS = {f"{side}{level}": whole(f"{side}_{level}") for side in ("lower", "upper") for level in (80, 95)}
HOUSEHOLDS = {
    "households": whole("households"),
    "households:lower80": whole("lower_80"),
    "households:upper80": whole("upper_80"),
}
RATIOS = {f"{name}Ratio": f"round({name}_dependency_ratio, 1)" for name in ("total", "child")} | {
    "oldRatio": "round(old_age_dependency_ratio, 1)",
    "medianAge": "round(median_age, 1)",
}
FPM = {
    "fpmPeople": whole("population"),
    "fpmBracket": "bracket",
    "fpmAboveFloor": whole("people_above_bracket_floor"),
    "fpmToNext": whole("people_to_next_bracket"),
    "fpmLower": whole("100 * probability_lower"),
    "fpmHigher": whole("100 * probability_higher"),
}
CHANCES = {"belowBase": whole("100 * probability_below_base"), "pastPeak": whole("100 * probability_past_peak")}
SUMMED_BANDS = """(
    select position, year, band, sex, age_from, age_to, sum(population) as population
    from marts.fct_age_bands inner join report_group_members using (area_code)
    group by all
)"""
WITHOUT_POPULATION = "position not in (select position from report_series where name = 'population')"

SERIES = [
    Query(named_bands(STORED_BANDS), "int_cells_rounded", bands(of_areas("marts.fct_age_bands", IS_CURRENT))),
    # Apart from the counts, since an interval is costly even in a year that has none.
    Query(
        series(
            of_areas("marts.fct_age_bands", f"{IS_CURRENT} and year >= {BASE_YEAR} and not ({IS_EVERYBODY})"),
            BAND_BOUNDS,
            "band",
        ),
        "fct_age_bands.lower_80",
    ),
    Query(bands(of_groups("marts.fct_group_age_bands"), BAND_BOUNDS), "fct_group_age_bands"),
    Query(
        series(
            of_areas("marts.fct_population_totals", WITHOUT_POPULATION, leading=True),
            {"population": whole("population")},
        )
    ),
    Query(series(of_areas("marts.fct_population_intervals", "age_group = 'all'", leading=True), BOUNDS)),
    Query(series(of_groups("marts.fct_group_intervals", "age_group = 'all'"), BOUNDS), "dim_group"),
    Query(series(of_areas("marts.fct_indicators", "has_detail and median_age is not null", leading=True), RATIOS)),
    Query(events("(from report_areas where has_detail)"), "dim_group"),
    Query(events("(select *, 'current' as projection_id from report_group_members)"), "dim_group"),
    Query(
        series(
            of_areas("(select *, period_start as year from marts.fct_vital_rates)", leading=True),
            {"fertility": "round(tfr, 2)"},
        ),
        "dim_group",
    ),
    Query(
        series(of_areas("marts.fct_fpm_brackets", "has_detail and year >= official_year", leading=True), FPM),
        "fct_fpm_brackets.official_year",
        series(of_areas("marts.fct_fpm_brackets", leading=True), FPM),
    ),
    Query(series(of_areas("marts.fct_probabilities"), CHANCES), "fct_probabilities"),
    *of_both("fct_households", "fct_group_households", HOUSEHOLDS),
    *of_both(
        "fct_households",
        "fct_group_households",
        {"householdsCounted": whole("households_counted")},
        "households_counted is not null",
    ),
    *of_both("fct_urban_population", "fct_group_urban_population", {"rural": whole("rural")}),
    # In tenths of a person, so that the page can round the running sum.
    Query(
        series(
            of_areas("(select * rename (position as place) from marts.fct_population_steps)"),
            {"step:": whole("10 * people")},
            "step",
        ),
        "fct_population_steps",
    ),
]
# site/js/measures.js has the measures that are made of these.
RANKED = """
    name like 'band:%' or name in (
        'population', 'births', 'deaths', 'households', 'rural', 'medianAge', 'totalRatio', 'fertility', 'belowBase',
        'fpmLower', 'fpmHigher', 'fpmAboveFloor', 'fpmToNext'
    )
"""


def collect_series(connection: DuckDBPyConnection, catalogue: Catalogue) -> None:
    """Make `report_series`, whose years and figures are JSON."""
    connection.execute(
        "create or replace temp table report_series (position integer, name text, years text, figures text)"
    )
    has_only_members = "dim_group" in catalogue and "fct_group_age_bands" not in catalogue
    summed = [bands(SUMMED_BANDS)] if has_only_members else []
    for query in filter(None, [*summed, *map(catalogue.choose, SERIES)]):
        connection.execute(f"insert into report_series {query}")


def ranked_series(connection: DuckDBPyConnection) -> Iterator[tuple[str, bytes]]:
    """Each series that places are ranked by, and its JSON: the years and the values for each position."""
    yield from connection.execute(f"""
        select name, encode(concat('{{', string_agg(concat('"', position, '":[', years, ',', figures, ']'), ','), '}}'))
        from report_series where {RANKED} group by name order by name
    """).fetchall()
