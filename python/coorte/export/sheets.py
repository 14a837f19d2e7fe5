"""What goes on each sheet of a workbook."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from coorte.errors import CoorteError
from coorte.export.catalog import RECOMMENDED, WIDE, literal, quoted
from coorte.export.selection import Selection

MOST_ROWS = 1_048_575  # Excel's limit, less the header.
# Brazil's municipalities by age make five million cells, which take a minute to write: only on request.
MOST_AREAS_UNASKED = 1_000
AGE_GROUP = "concat(age_from, case when age_to is null then '+' when age_to > age_from then '-' || age_to end)"
# Labels, and their order.
BY_AGE = (["sex", "age_group"], ["sex", "min(age_from)"])


@dataclass(frozen=True)
class Sheet:
    name: str
    description: str
    query: str
    rows: int
    frozen_columns: int = 0
    year_format: str = "General"


def table_sheets(selection: Selection) -> list[Sheet]:
    return [
        Sheet(mart.name[:31], mart.description, selection.query(mart), selection.count(selection.source(mart.name)))
        for mart in selection.tables
    ]


def with_one_projection_by_default(selection: Selection) -> Selection:
    """The projection of the wide view or, if there is none with ages, the one that starts last."""
    if selection.filters.projections:
        return selection
    with_ages = selection.rows(f"select projection_id from marts.{WIDE} limit 1") if WIDE in selection.marts else []
    chosen = with_ages or selection.rows("""
        select projection_id from marts.dim_projection where status = 'built'
        order by projection_id = 'current' desc, base_year desc, projection_id limit 1
    """)
    if not chosen:
        raise CoorteError("no projection was built (dim_projection says why): name what to export with --table")
    return Selection(selection.connection, replace(selection.filters, projections=chosen[0]), names=selection.names)


def demographic_sheets(selection: Selection) -> tuple[list[Sheet], list[str]]:
    """Sheets with the years across, and notes on what they leave out."""
    population, indicators = selection.source("fct_population"), selection.source("fct_indicators")
    notes = []
    if not (selection.filters.areas or selection.filters.levels or selection.filters.groups):
        for level, areas in selection.rows(f"""
            select level, count(*) from marts.dim_area semi join {population} using (area_code)
            group by level having count(*) > {MOST_AREAS_UNASKED}
        """):
            others = f"where area_code in (select area_code from marts.dim_area where level != {literal(level)})"
            population, indicators = f"(from {population} {others})", f"(from {indicators} {others})"
            notes.append(
                f"the {areas:,} areas of level {level} are on the sheet Totals only: for their ages, give --area or"
                f" --level {level}"
            )

    names = [
        column.name
        for column in selection.marts["fct_indicators"].columns
        if column.type == "DOUBLE" and not column.name.startswith("population")
    ]
    sheets = [
        _years_across(
            selection,
            "Population",
            "Residents on 1 July by sex and age group. There are no rows for both sexes or all ages.",
            f"(select *, {AGE_GROUP} as age_group, population as value from {population})",
            *BY_AGE,
        ),
        _years_across(
            selection,
            "Totals",
            "Residents on 1 July, of both sexes and all ages.",
            f"(select *, population as value from {selection.source('fct_population_totals')})",
        ),
        _years_across(
            selection,
            "Indicators",
            "Growth, sex ratio, dependency and ageing.",
            f"(unpivot {indicators} on {', '.join(names)} into name indicator value value)",
            labels=["indicator"],
            order=[f"list_position({names}, indicator)"],
            year_format="0.00",
        ),
    ]
    if selection.filters.groupings or selection.filters.groups:
        sheets.insert(0, _groups(selection))
    return [sheet for sheet in sheets if sheet.rows], notes


def _groups(selection: Selection) -> Sheet:
    """Each projection at the finest that it has: the recommended one's whole series, or ages, or totals."""
    ages = selection.summed_by_group("fct_population", "sex", "age_from", "age_to")
    others = f"where projection_id != '{RECOMMENDED}'"
    rows = f"select *, {AGE_GROUP} as age_group from {ages} {others}"
    if RECOMMENDED in selection.filters.projections:
        series = selection.source("population_by_group")
        rows += f" union all by name select *, {AGE_GROUP} as age_group, '{RECOMMENDED}' as projection_id from {series}"
    values = f"""(
        with by_age as ({rows})
        select *, population as value from (
            from by_age
            union all by name
            select *, 'both' as sex, 'all' as age_group from {selection.summed_by_group("fct_population_totals")}
            anti join by_age using (projection_id)
        )
    )"""
    found = {projection for (projection,) in selection.rows(f"select distinct projection_id from {values}")}
    if lacking := [projection for projection in selection.filters.projections if projection not in found]:
        raise CoorteError(f"projection {lacking[0]} has no figures for these groups, in the areas and years chosen")
    about = (
        f"Residents of each group on 1 July by sex and age group. {RECOMMENDED} also has the years between censuses."
    )
    return _years_across(selection, "Groups", about, values, *BY_AGE, of_groups=True)


def _years_across(
    selection: Selection,
    name: str,
    description: str,
    values: str,
    labels: Sequence[str] = (),
    order: Sequence[str] = (),
    year_format: str = "#,##0",
    of_groups: bool = False,
) -> Sheet:
    if of_groups:
        places = first = ["projection_id", '"grouping"', "group_code", "group_name"]
    else:
        places, first = ["projection_id", "area_code", "name", "level"], ["projection_id", "min(depth)", "area_code"]
        values = f"(from {values} inner join marts.dim_area using (area_code))"
    keys = [key for key in places if selection.names or key not in ("name", "level")] + list(labels)
    years = selection.rows(f"select distinct year from {values} order by year")
    cells = [f"max(value) filter (year = {year}) as {quoted(str(year))}" for (year,) in years]
    grouped = f"from {values} group by {', '.join(keys)}"
    ordering = ", ".join([*first, *order])
    query = f"select {', '.join(keys + cells)} {grouped} order by {ordering}"
    return Sheet(name, description, query, selection.count(f"(select 1 {grouped})"), len(keys), year_format)
