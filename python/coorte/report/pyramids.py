"""Each page's people by age and sex, and what site/js/ages.js needs to cut them into the warehouse's single ages."""

from duckdb import DuckDBPyConnection

from coorte.report.sql import BASE_YEAR, IS_CURRENT, Catalogue, of_areas, of_groups, ordered


def from_lists(rows: str, ages: str = "range(0, 5 * any_value(len(pyramid)), 5)") -> str:
    """The years are in no order: text is joined in half the time that lists of lists are sorted."""
    return f"""
        select position, concat(
            '["', sex, '",', to_json({ages}), ',[', string_agg(year, ','), '],[',
            string_agg(to_json(pyramid::integer[]), ','), ']]'
        ) as item
        from {rows} group by position, sex, len(pyramid)
    """


def from_cells(rows: str) -> str:
    lists = f"""(
        select position, sex, year, list_sort(list(age_from)) as ages, {ordered("population", "age_from")} as pyramid
        from {rows} group by position, sex, year
    )"""
    return from_lists(lists, "any_value(ages)")


GROUPS = range(1, 90 // 5 + 2)
SUMS = ", ".join(f"sum(people_{group})::integer" for group in GROUPS)
# Whole people, as in population_whole, and their sums for larger places.
WHOLE = f"""(
    with cells as not materialized (
        select area_code, parent_code, year, sex, {", ".join(f"people[{group}] as people_{group}" for group in GROUPS)}
        from intermediate.int_cells_rounded
    ),
    parts as (
        select position, year, sex, columns('people_') from cells inner join report_group_members using (area_code)
        union all
        select position, year, sex, columns('people_')
        from (select parent_code, year, sex, sum(columns('people_'))::bigint from cells group by all)
        inner join report_parents using (parent_code)
    )
    select position, year, sex, [people for people in [{SUMS}] if people is not null] as pyramid
    from parts group by all
    union all
    select position, year, sex, people from {of_areas("intermediate.int_cells_rounded", IS_CURRENT)}
)"""


def queries(connection: DuckDBPyConnection, catalogue: Catalogue) -> list[str]:
    """`current` from the first census on, and any other projection that leads a page."""
    others = from_cells(
        of_areas("marts.fct_population", "has_detail and facts.projection_id != 'current'", leading=True)
    )
    [(has_others,)] = connection.execute("select bool_or(projection_id != 'current') from report_areas").fetchall()
    if "int_cells_rounded" in catalogue:
        return [from_lists(WHOLE), others] if has_others else [from_lists(WHOLE)]
    past = [table for table in ("fct_denominators", "fct_parent_denominators") if table in catalogue]
    return [
        from_cells(of_areas("marts.fct_population", leading=True)),
        *(from_cells(of_areas(f"marts.{table}", f"{IS_CURRENT} and year < {BASE_YEAR}")) for table in past),
        *([from_cells(of_groups("marts.population_by_group"))] if "dim_group" in catalogue else []),
    ]


# Each cohort's factor in thousandths above 1, from those born in the last year on. A larger place has its areas' mean.
COHORTS = f"""
    with small_areas as (
        select
            area_code, sex, first_year, last_year, coalesce(last_census_population, 0) + 1 as weight,
            [1000 * (factor - 1) for factor in factors[1 + horizon_year - last_year:90 + horizon_year - first_year]]
                ::integer[] as permille
        from intermediate.int_cohort_factors inner join marts.dim_area using (area_code)
    ),
    members as (
        select position, area_code from report_group_members
        union all
        select position, area_code from report_parents inner join marts.dim_area using (parent_code)
    ),
    cohorts as (
        select * replace (unnest(permille) as permille), unnest(range(len(permille))) as age
        from small_areas inner join members using (area_code)
    )
    select position, json_array(sex, first_year, last_year, 1, permille) as item
    from {of_areas("small_areas", IS_CURRENT)}
    union all
    select position, json_array(sex, first_year, last_year, round(max(weight)), {ordered("mean::integer", "age")})
    from (
        select position, sex, first_year, last_year, age, sum(weight) as weight, weighted_avg(permille, weight) as mean
        from cohorts group by all
    )
    group by position, sex, first_year, last_year
"""
