"""What the warehouse knows of one small area's figure in one year."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.export.filters import Areas
from coorte.schemas import has_table

Caution = tuple[str, dict[str, Any]]
"""The key of a text, and its fields."""

AREA = """
    select areas.name, parents.name, areas.boundary_status, (select is_synthetic from dim_dataset)
    from dim_area as areas inner join dim_area as parents on areas.parent_code = parents.area_code
    where areas.area_code = ?
"""
# Whole people that add up to the rounded total.
STEPS = """
    select step, (round(so_far) - coalesce(lag(round(so_far)) over (order by position), 0))::bigint
    from (
        select *, sum(people) over (order by position) as so_far from fct_population_steps
        where area_code = ? and year = ?
    )
    order by position
"""
WHOLE = "select sum(population)::bigint from population_whole where area_code = ? and year = ?"
BOUNDS = """
    select lower_80, upper_80, lower_95, upper_95 from fct_population_intervals
    where projection_id = 'current' and age_group = 'all' and area_code = ? and year = ? and upper_80 > lower_80
"""
CENSUSES = "select year, population from intermediate.int_census_totals where area_code = ? order by year"
OFFICIAL = """
    select year, population_official, population, difference_pct from fct_estimates
    where area_code = ? and population_official is not null and basis != 'census'
    order by abs(year - ?), year desc limit 1
"""
# Each query's columns are the fields of the text of its name.
CAUTIONS = {
    "official_jump": """
        select year, official_jump as people, coalesce(format('{} ({})', name, counterpart_code), '?') as counterpart
        from fct_estimates as estimates left join dim_area on counterpart_code = dim_area.area_code
        where estimates.area_code = $area and official_jump is not null
    """,
    "steep_change": """
        select first_year, second_year, 100 * (second_population / first_population - 1) as percent
        from intermediate.int_census_growth inner join intermediate.int_current on first_year = first_census
        where area_code = $area and second_year = base_year and growth_rate not between -0.02 and 0.04
    """,
    "inferred_institution": """
        select sum(population) as people from fct_institutional_population
        where area_code = $area and projection_id = 'current' and is_inferred
        group by year
        qualify year = max(year) over ()
    """,
}
FINDINGS = """
    select expectation, source, value from fct_quality_findings
    where area_code = ? and coalesce(projection_id, 'current') = 'current'
    order by all
"""
TESTED_YEARS = "select max(target_year - base_year) from fct_backtest_errors where method = 'current'"


@dataclass(frozen=True)
class Facts:
    area_code: str
    name: str
    parent: str
    base_year: int
    year: int
    steps: list[tuple[str, int]]
    bounds: tuple[float, ...] | None
    """Lower and upper at 80%, then at 95%."""
    censuses: list[tuple[int, float]]
    official: tuple[int, float, float, float | None] | None
    """The nearest year with an official estimate, that estimate, our figure and how far ours is above, in percent."""
    cautions: list[Caution]


def read_facts(connection: DuckDBPyConnection, area: str, year: int | None) -> Facts:
    """Without a year, this one, or the nearest that is projected."""

    def rows(query: str, *parameters: object) -> list[Any]:
        return connection.execute(query, parameters).fetchall()

    if not has_table(connection, "marts", "fct_population_steps"):
        raise CoorteError("this warehouse has no fct_population_steps: build it again with `coorte run`")
    code, first, last = _find(connection, area)
    year = min(max(date.today().year, first), last) if year is None else year
    if not (steps := rows(STEPS, code, year)):
        earlier = "; fct_denominators has the years before" if year < first else ""
        raise CoorteError(f"current has no figure for {year}: it runs from {first} to {last}{earlier}")

    if has_table(connection, "marts", "population_whole"):
        # The published total gives way by one person in a few areas, so that they add up to their parent.
        [(whole,)] = rows(WHOLE, code, year)
        moved = whole - sum(people for _, people in steps)
        taker = "scaling" if "scaling" in dict(steps) else steps[-1][0]
        steps = [(step, people + moved * (step == taker)) for step, people in steps]

    [(name, parent, boundary_status, is_synthetic)] = rows(AREA, code)
    [(tested,)] = rows(TESTED_YEARS)
    holding = {
        "synthetic": is_synthetic,
        "boundaries": boundary_status != "unchanged",
        "untested": tested and year - first > tested,
    }
    cautions: list[Caution] = [(key, {"years": tested}) for key, holds in holding.items() if holds]
    for key, query in CAUTIONS.items():
        cautions += [(key, row) for row in connection.sql(query, params={"area": code}).to_arrow_table().to_pylist()]
    if has_table(connection, "marts", "fct_quality_findings"):
        cautions += [(key, {"source": source, "value": value}) for key, source, value in rows(FINDINGS, code)]
    bounds, official = next(iter(rows(BOUNDS, code, year)), None), next(iter(rows(OFFICIAL, code, year)), None)
    return Facts(code, name, parent, first, year, steps, bounds, rows(CENSUSES, code), official, cautions)


def _find(connection: DuckDBPyConnection, text: str) -> tuple[str, int, int]:
    """The area's code, and its first and last year. A town wins over a state of the same name."""
    tree = Areas(connection)
    query = "select area_code, min(year), max(year) from fct_population_steps where area_code in ? group by all"
    traced = connection.execute(query, [tree.candidates(text) or [tree.find(text)]]).fetchall()
    if len(traced) == 1:
        return traced[0]
    code = tree.find(text)
    levels = connection.execute("select any_value(level) from fct_population_steps join dim_area using (area_code)")
    if (level := levels.fetchall()[0][0]) is None:
        raise CoorteError("this warehouse has no projection `current` of small areas by age; see dim_projection.reason")
    if level == tree.levels[code]:
        raise CoorteError(f"{text!r} has no figure in current: the last census does not count it")
    raise CoorteError(f"{text!r} is of level {tree.levels[code]}, which has no steps: name an area of level {level}")
