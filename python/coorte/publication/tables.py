"""The tables, declared once for the workbook, the tidy files and their dictionary.

Whole numbers are made for small areas, and every larger place is their sum. Bounds are the place's own.
"""

from dataclasses import dataclass

from coorte.export.catalog import literal
from coorte.publication.subject import Subject

BOUNDS = ("lower_95", "lower_80", "upper_80", "upper_95")
ALL_AGES = "sex is null and age_from = 0 and age_to is null"
IS_CURRENT = "projection_id = 'current'"
SUMMED = """
    create temp table cells as
    select
        place, year, age_from, age_to,
        sum(population) filter (sex = 'male')::integer as male,
        sum(population) filter (sex = 'female')::integer as female
    from (from population_whole where {}) inner join members using (area_code)
    group by all;
    create temp table people as select place, year, sum(male + female)::bigint as population from cells group by all
"""


@dataclass(frozen=True)
class Table:
    name: str
    query: str
    """Gives `place`, `year`, the keys and the measures. texts.yml has the words for each."""
    sheets: dict[str, tuple[str, ...]]
    """The measures of each of its sheets."""
    keys: tuple[str, ...] = ()
    more: tuple[str, ...] = ()
    """Columns of the tidy file alone."""
    with_sums: str | None = None
    """The workbook's rows, if it adds sums over the keys. Such a table is too large to store twice."""
    is_of_periods: bool = False

    @property
    def measures(self) -> tuple[str, ...]:
        return (*dict.fromkeys(name for names in self.sheets.values() for name in names), *self.more)


def _own(mart: str) -> str:
    """Each place's own rows, from the mart of areas or from its namesake of groups."""
    return f"""(
        select place, is_listed, mart.* exclude (area_code) from fct_{mart} as mart
        inner join places on area_code = code and places."grouping" is null
        where {{own}}
        union all by name
        select place, is_listed, mart.* exclude ("grouping", group_code) from fct_group_{mart} as mart
        inner join places on group_code = code and mart."grouping" = places."grouping"
    )"""


def _whole(rows: str, *columns: str) -> str:
    """The columns of small areas rounded, and summed for each place that has them for all its members.

    Rounding a running total over all of a parent's areas makes them add up to its rounded figure, and gives an area
    the same number whatever is published with it.
    """
    exact = [f"{name}::decimal(18, 6)" for name in columns]
    rounded = [f"round(sum({value}) over so_far) - round(sum({value}) over so_far - {value})" for value in exact]
    return f"""(
        select place, year, {", ".join(f"sum({name})::bigint as {name}" for name in columns)}
        from (
            select area_code, year, {", ".join(map("{} as {}".format, rounded, columns))}
            from ({rows}) inner join siblings using (area_code)
            where {columns[0]} is not null
            window so_far as (partition by parent_code, year order by area_code)
        )
        inner join members using (area_code)
        group by place, year
        having count(*) = any_value(size)
    )"""


WHOLE_BAND = f"(select distinct on (place, year) * from bands where {ALL_AGES})"
TOTALS = f"""
    select place, year, people.population, {", ".join(BOUNDS)} from people left join {WHOLE_BAND} using (place, year)
"""
AGES = "unpivot cells on male, female into name sex value population"
AGES_WITH_SUMS = f"""
    select place, year, sex, age_from, age_to, sum(population)::bigint as population
    from ({AGES}) where year in (from shown_years)
    group by place, year, cube (sex, (age_from, age_to))
"""
HOUSEHOLDS = f"""
    select
        place, year, whole.households, {", ".join(f"round({name})::bigint as {name}" for name in BOUNDS)},
        whole.households - lag(whole.households) over (partition by place order by year) as new_households,
        round(population / nullif(whole.households, 0), 2) as people_per_household
    from {_whole("from fct_households where {siblings}", "households")} as whole
    inner join people using (place, year)
    left join {_own("households")} using (place, year)
"""
URBAN_PART = """
    select area_code, year, population * urban_pct / 100 as urban
    from (select area_code, year, sum(population) as population from population_whole where {siblings} group by all)
    inner join (select area_code, year, coalesce(urban_pct, 0) as urban_pct from fct_urban_population where {siblings})
    using (area_code, year)
"""
URBAN = f"""
    select *, population - urban as rural, round(100 * urban / nullif(population, 0), 1) as urban_pct
    from {_whole(URBAN_PART, "urban")} inner join people using (place, year)
"""
EVENTS = f"""
    select area_code, period_start as year, sum(births) as births, sum(deaths) as deaths
    from fct_components where {IS_CURRENT} and period_end = period_start + 1 and {{siblings}}
    group by all
"""
VITAL = f"""
    select
        events.*, later.population - people.population - births + deaths as net_migrants,
        round(tfr, 2) as tfr, round(e0_male, 1) as e0_male, round(e0_female, 1) as e0_female
    from {_whole(EVENTS, "births", "deaths")} as events
    inner join people using (place, year)
    inner join people as later on events.place = later.place and later.year = events.year + 1
    left join (
        from (select *, period_start as year from fct_vital_rates)
        inner join places on area_code = code and "grouping" is null
        where {IS_CURRENT} and {{own}}
    ) as rates on events.place = rates.place and events.year = rates.year
"""
INDICATORS = """
    with ages as (
        select
            *, male + female as both_sexes, sum(both_sexes) over (partition by place, year) / 2 as half,
            sum(both_sexes) over (partition by place, year order by age_from) - both_sexes as younger
        from cells
    ),
    sums as (
        select
            place, year, sum(male) as men, sum(female) as women, nullif(men + women, 0) as everyone,
            sum(both_sexes) filter (age_from < 15) as children,
            sum(both_sexes) filter (age_from >= 60) as from_60,
            sum(both_sexes) filter (age_from >= 65) as from_65,
            max(age_from + 5 * least((half - younger) / both_sexes, 1)) filter (younger < half and both_sexes > 0)
                as median
        from ages group by place, year
    )
    select
        place, year,
        round(100 * (everyone / lag(everyone) over (partition by place order by year) - 1), 2) as growth_rate_pct,
        round(100 * men / nullif(women, 0), 1) as sex_ratio,
        round(median, 1) as median_age,
        round(100 * children / everyone, 1) as share_0_14_pct,
        round(100 * from_60 / everyone, 1) as share_60_plus_pct,
        round(100 * from_65 / everyone, 1) as share_65_plus_pct,
        round(100 * from_60 / nullif(children, 0), 1) as ageing_index,
        round(100 * (children + from_65) / nullif(everyone - children - from_65, 0), 1) as total_dependency_ratio
    from sums
"""
DECIMALS = {
    **dict.fromkeys(["people_per_household", "tfr", "growth_rate_pct"], 2),
    **dict.fromkeys(["urban_pct", "e0_male", "e0_female", "sex_ratio", "median_age", "share_0_14_pct"], 1),
    **dict.fromkeys(["share_60_plus_pct", "share_65_plus_pct", "ageing_index", "total_dependency_ratio"], 1),
}
STRUCTURE = ("sex_ratio", "median_age", "share_0_14_pct", "share_60_plus_pct", "share_65_plus_pct", "ageing_index")
BY_AGE = ("sex", "age_from", "age_to")
TABLES = (
    Table("totals", TOTALS, {"totals": ("population",), "intervals": ("population", *BOUNDS)}),
    Table("sex_and_age", AGES, {"sex_and_age": ("population",)}, BY_AGE, with_sums=AGES_WITH_SUMS),
    Table(
        "age_bands",
        f"from bands where is_listed and not ({ALL_AGES})",
        {"age_bands": ("population",)},
        (*BY_AGE, "band"),
        more=BOUNDS,
    ),
    Table("households", HOUSEHOLDS, {"households": ("households", *BOUNDS, "new_households", "people_per_household")}),
    Table("urban_and_rural", URBAN, {"urban_and_rural": ("population", "urban", "rural", "urban_pct")}),
    Table(
        "births_and_deaths",
        VITAL,
        {"births_and_deaths": ("births", "deaths", "net_migrants", "tfr", "e0_male", "e0_female")},
        is_of_periods=True,
    ),
    Table("indicators", INDICATORS, {"indicators": ("growth_rate_pct", *STRUCTURE, "total_dependency_ratio")}),
    Table("groups", f"from {WHOLE_BAND} where not is_listed", {"groups": ("population", *BOUNDS)}),
)


def make_tables(subject: Subject) -> list[Table]:
    """Those that have rows, each left on the connection as `published_NAME`."""

    def only(codes: str) -> str:
        """Written out, as a filter that reaches the tables behind a view."""
        listed = ", ".join(literal(row["code"]) for row in subject.rows(codes))
        return f"area_code in ({listed}) and year >= {subject.base_year}"

    execute = subject.connection.execute
    own = only('select code from places where "grouping" is null')
    filters = {"own": own, "siblings": only("select area_code as code from siblings")}
    execute(SUMMED.format(own))
    execute(f"create temp table bands as from {_own('age_bands').format(**filters)} where year >= {subject.base_year}")
    for table in TABLES:
        kind = "view" if table.with_sums else "table"
        execute(f"create temp {kind} published_{table.name} as from ({table.query.format(**filters)})")
    return [table for table in TABLES if subject.rows(f"from published_{table.name} limit 1")]
