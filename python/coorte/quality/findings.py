"""Read the flagged areas back from the warehouse, worst first."""

from collections.abc import Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from coorte.dataset.problems import Note
from coorte.quality.checks import Severity
from coorte.quality.indirect import IS_INDIRECT

AREAS_ON_CONSOLE = 3
# What these find, the methods have already allowed for.
NOTES = ("indicator_was_steady", "indicator_within_cap", "k_plausible")

FLAGGED_AREAS = """
    with findings as (
        select *, greatest(min_value - value, value - max_value) as excess
        from marts.fct_quality_findings inner join marts.fct_quality_results using (expectation)
        where expectation = $1 and coalesce(list_contains($2::varchar[], projection_id), true)
    )
    select
        area_code,
        coalesce(any_value(dim_area.name), 'unknown area'),
        first(value order by excess desc, value),
        coalesce(string_agg(coalesce(projection_id, source), ', ' order by excess desc, projection_id, source), '')
    from findings left join marts.dim_area using (area_code)
    group by area_code
    order by max(excess) desc, area_code
"""


class FlaggedArea(NamedTuple):
    area_code: str
    name: str
    worst_value: float
    projections: str


def flagged_areas(
    connection: DuckDBPyConnection, expectation: str, projections: Sequence[str] | None = None
) -> list[FlaggedArea]:
    return [FlaggedArea(*row) for row in connection.execute(FLAGGED_AREAS, [expectation, projections]).fetchall()]


def describe_findings(
    connection: DuckDBPyConnection, severity: Severity, projections: Sequence[str] | None = None
) -> list[str]:
    """Two lines for each unmet expectation: what was expected, and the worst areas, in `projections` or in all.

    Indirect estimates feed no shipped projection, so they share one line.
    """
    unmet = connection.execute(
        "select expectation, table_name, description from marts.fct_quality_results "
        f"where not success and severity = ? and not {IS_INDIRECT} order by expectation",
        [severity],
    )
    lines: list[str] = []
    for expectation, table, description in unmet.fetchall():
        areas = flagged_areas(connection, expectation, projections)
        if projections and not areas:
            continue
        worst = [f"{area.name} ({area.area_code}) {area.worst_value:.4g}" for area in areas[:AREAS_ON_CONSOLE]]
        if len(areas) > AREAS_ON_CONSOLE:
            worst.append(f"{len(areas) - AREAS_ON_CONSOLE:,} more in fct_quality_findings")
        count = "1 area breaks" if len(areas) == 1 else f"{len(areas):,} areas break"
        kind = Note if expectation in NOTES else str
        lines += [kind(f'{table}: {count} "{description}"'), kind(f"  {'; '.join(worst)}")]
    indirect = connection.execute(
        f"select distinct area_code, source from marts.fct_quality_findings where severity = ? and {IS_INDIRECT}",
        [severity],
    ).fetchall()
    if indirect:
        line = f"Indirect estimates that are implausible or fit badly: {len(indirect):,} (fct_quality_findings)"
        lines.append(Note(line) if severity == "warning" else line)
    return lines
