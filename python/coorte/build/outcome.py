"""Whether the build gave what was asked for. Some reasons to skip a projection show only once the models have run."""

from collections.abc import Mapping, Sequence

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError

SKIPPED = """
    select
        projection_id,
        reason,
        projection_id in (select projection_id from seeds.adjustments)
        or projection_id in (select projection_id from seeds.planned_changes)
        or projection_id in (select projection_id from seeds.population_targets) as has_rows
    from (
        select projection_id, reason, is_published from intermediate.int_component_projections
        union all
        select projection_id, reason, is_published from intermediate.int_small_area_projections
    )
    where reason is not null and is_published
    order by projection_id
"""


def check_outcome(connection: DuckDBPyConnection, only: Sequence[str], expected: Mapping[str, bool]) -> list[str]:
    """Fail if `--only` names a projection that was skipped. Returns warnings of the user's others that were.

    `expected` has the projections that passed the checks before the build, and whether the data set added each.
    """
    skipped = connection.execute(SKIPPED).fetchall()
    refuse_skipped({name: reason for name, reason, _ in skipped if name in only and name in expected})
    return [
        f"{name} was skipped, so its rows have no effect: {reason}"
        for name, reason, has_rows in skipped
        if name in expected and (expected[name] or has_rows)
    ]


def refuse_skipped(reasons: Mapping[str, str]) -> None:
    if lines := [f"--only: {name} cannot be built: {reason}" for name, reason in reasons.items()]:
        raise CoorteError("\n".join(lines))
