"""Set the figures side by side, as the temporary tables `comparison` and `step_changes` of the new warehouse."""

from coorte.compare.release import Release
from coorte.errors import CoorteError
from coorte.export.catalog import literal
from coorte.export.filters import Areas, check_projections, find_years

FIGURES = """
    select area_code, year, name, level, depth, totals.population, bracket
    from fct_population_totals as totals
    inner join dim_area using (area_code)
    left join {brackets} using (projection_id, area_code, year)
    where projection_id = {projection}
"""
NO_BRACKETS = "(select '' as projection_id, '' as area_code, 0 as year, 0::double as bracket limit 0)"
NO_STEPS = "(select '' as area_code, 0 as year, 0 as position, '' as step, 0::double as people limit 0)"
COMPARISON = """
    create temporary table comparison as
    select
        area_code, coalesce(new.name, old.name) as area_name, coalesce(new.level, old.level) as level, year,
        old.population as old_population, new.population as new_population,
        new_population - old_population as change, 100 * change / nullif(old_population, 0) as change_pct,
        old.bracket as old_fpm_bracket, new.bracket as new_fpm_bracket,
        if($is_recorded, year > coalesce($last_tested::integer, 0), null) as is_beyond_backtest,
        old.name as old_name, coalesce(new.depth, old.depth) as depth
    from old_figures as old full join new_figures as new using (area_code, year)
"""
# A step that only one release takes is zero in the other.
STEP_CHANGES = """
    create temporary table step_changes as
    select
        area_code, year, step, coalesce(new.position, old.position) as position,
        coalesce(new.people, 0) - coalesce(old.people, 0) as people
    from old_steps as old full join new_steps as new using (area_code, year, step)
    semi join (from comparison where change is not null) using (area_code, year)
    semi join old_steps using (area_code, year)
    semi join new_steps using (area_code, year)
"""


def compare_figures(old: Release, new: Release, area: str | None, year: str | None) -> None:
    connection = new.connection
    if not (old.projection or new.projection):
        check_projections(connection, [new.projection_id])
    for name, side in (("old", old), ("new", new)):
        brackets = "fct_fpm_brackets" if side.has("fct_fpm_brackets") else NO_BRACKETS
        figures = FIGURES.format(brackets=brackets, projection=literal(side.projection_id))
        steps = f"from {'fct_population_steps' if side.has_steps else NO_STEPS}"
        connection.register(f"{name}_figures", side.connection.sql(figures).to_arrow_table())
        connection.register(f"{name}_steps", side.connection.sql(steps).to_arrow_table())
    tested = "last_backtested_year"
    connection.execute(COMPARISON, {"is_recorded": tested in new.projection, "last_tested": new.projection.get(tested)})
    if area:
        trees = Areas(connection), Areas(old.connection)
        code = next((tree for tree in trees if tree.candidates(area)), trees[0]).find(area)
        inside = {own for tree in trees for own in tree.within([code])}
        connection.execute("delete from comparison where area_code not in (select unnest(?))", [list(inside)])
        if old.is_built and new.is_built and not new.rows("from comparison limit 1"):
            raise CoorteError(f"{area!r} has no figure in {new.projection_id}, in either warehouse")
    if year:
        years = find_years([year], [row["year"] for row in new.rows("select distinct year from comparison")])
        connection.execute("delete from comparison where year not in ?", [years])
    connection.execute(STEP_CHANGES)
