"""What a reader of the rates should know, from the counts in `user_counts` and the rates in `result`."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from coorte.importer.options import some
from coorte.rates.request import Request
from coorte.schemas import has_table

# Over the level that has most, so that a state is not added to its towns.
SPREAD = "select max(events) from (select sum(unknown_{}) as events from result group by level)"
INCOMPLETE = "select distinct name from result where missing_areas > 0 order by name"
WITHOUT_ROWS = """
    with listed as (select distinct area_code from user_counts), years as (select distinct year from user_counts)
    select distinct name, area_code from dim_area cross join years
    anti join user_counts using (area_code, year)
    where boundary_status not in ('extinct', 'no_data') and level in (select level from result) and parent_code in (
        select parent_code from dim_area semi join listed using (area_code)
        where depth = (select max(depth) from dim_area) group by all having count(*) > 1
    )
    order by name
"""
WITHOUT_PEOPLE = """
    select name from dim_area semi join (from user_counts where events > 0) using (area_code)
    where boundary_status in ('extinct', 'no_data') order by name
"""
REDRAWN = """
    select distinct result.name from result
    inner join seeds.area_changes as changes on result.area_code in (changes.area_code, changes.parent_area_code)
    where result.year <= changes.first_year order by all
"""


def describe(connection: DuckDBPyConnection, request: Request) -> Iterator[str]:
    def names(query: str) -> str:
        return some([row[0] for row in connection.execute(query).fetchall()])

    for what, over in (("area", "the areas around them"), ("sex", "the sexes"), ("age", "the ages")):
        [(events,)] = connection.execute(SPREAD.format(what)).fetchall()
        if events:
            yield f"events of unknown {what} were spread pro rata over {over}: {round(events, 1):,.10g}"
    if incomplete := names(INCOMPLETE):
        advice = "Give --missing zero if no row means no events, and --area if the file covers more; or --missing omit"
        if request.missing == "omit":
            yield f"these rates are of only the areas and years that have counts: {incomplete}"
        else:
            yield f"no rate, as some of their areas or years have no count: {incomplete}. {advice}"
    if not request.missing and (without := names(WITHOUT_ROWS)):
        yield f"without a row in some year, and not taken for zero unless you give --missing zero: {without}"
    if unpeopled := names(WITHOUT_PEOPLE):
        yield f"the events of these areas were left out, as they have no denominators: {unpeopled}"
    if has_table(connection, "seeds", "area_changes") and (redrawn := names(REDRAWN)):
        yield f"the denominators are on the latest boundaries, and the counts of these may not be: {redrawn}"
