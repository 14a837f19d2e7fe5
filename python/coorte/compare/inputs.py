"""Which files, shipped rows and settings differ."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import duckdb

from coorte.compare.release import Release
from coorte.dataset.spec import load_seeds
from coorte.export.catalog import quoted
from coorte.project import project_dir

# These say how a warehouse was built or what it is called, and bear on no figure.
NOT_SETTINGS = ("threads", "memory_limit", "updates", "kept", "release")
NOT_OF_THE_METHOD = ("status", "reason", "description", "caution", "last_backtested_year")
# A row's place in its file is only there for messages.
ROWS = """
    with both_sides as (select *, -1 as side from old_rows union all by name select *, 1 as side from new_rows),
    differing as (
        select columns(lambda name: name not in ('side', 'file_row')), sum(side) as surplus
        from both_sides group by all having surplus != 0
    ),
    by_key as (
        select sum(greatest(surplus, 0)) as come, sum(greatest(-surplus, 0)) as gone, least(come, gone) as changed
        from differing group by {key}
    )
    select sum(come - changed), sum(gone - changed), sum(changed) from by_key
"""


@dataclass(frozen=True)
class Change:
    name: str
    kind: str
    """`added`, `removed` or `changed` for a file of the data set; `shipped` for a seed that comes with Coorte."""
    rows: tuple[int, ...] | None
    """Added, removed and changed, if the warehouses hold its rows."""


def changed_inputs(old: Release, new: Release) -> list[Change]:
    seeds = load_seeds(project_dir() / "seeds")
    before, after = (
        {row["file_name"].lower(): row["sha256"] for row in side.rows("from dim_dataset_files")} for side in (old, new)
    )
    held = "select table_name from duckdb_tables() where schema_name = 'seeds'"
    tables = {row["table_name"] for side in (old, new) for row in side.rows(held)}
    counts = {
        f"{name}.csv": _count_rows(old, new, name, seeds[name].key if name in seeds else ())
        for name in tables
        if not (name in seeds and seeds[name].generated)
    }
    changes = []
    for name in sorted({*before, *after, *counts}):
        if before.get(name) != after.get(name):
            kind = "added" if name not in before else "removed" if name not in after else "changed"
            changes.append(Change(name, kind, counts.get(name)))
        elif any(counts.get(name, ())):
            changes.append(Change(name.removesuffix(".csv"), "shipped", counts[name]))
    return changes


def _count_rows(old: Release, new: Release, seed: str, key: Sequence[str]) -> tuple[int, ...]:
    """A row whose key both have counts as changed. A seed that a version lacks is empty; such a column, ignored."""
    relation = f"warehouse.seeds.{quoted(seed)}"
    before, after = (
        side.connection.sql(f"from {relation}").to_arrow_table() if side.has(seed, "seeds") else None
        for side in (old, new)
    )
    if before is None or after is None:
        return len(after or ()), len(before or ()), 0
    columns = [name for name in before.column_names if name in after.column_names]
    before, after = before.select(columns), after.select(columns)
    if before.equals(after):
        return 0, 0, 0
    shared = [quoted(name) for name in key if name in columns]
    with duckdb.connect() as connection:
        connection.register("old_rows", before).register("new_rows", after)
        [counts] = connection.execute(ROWS.format(key=", ".join(shared) or "()")).fetchall()
    return tuple(count or 0 for count in counts)


def changed_settings(old: Release, new: Release) -> Iterator[tuple[str, object, object]]:
    """The name, old value and new value of what differs: Coorte's version, an option, a property of the projection."""
    if old.dataset["coorte_version"] != new.dataset["coorte_version"]:
        yield "Coorte", old.dataset["coorte_version"], new.dataset["coorte_version"]
    query = "select setting, string_agg(value, ', ' order by value) as value from dim_settings group by all"
    before, after = (
        {row["setting"]: row["value"] for row in side.rows(query)} if side.has("dim_settings") else {}
        for side in (old, new)
    )
    for name in sorted({*before, *after} - {*NOT_SETTINGS}):
        if before.get(name) != after.get(name):
            yield f"--{name}", before.get(name), after.get(name)
    for name, value in new.projection.items():
        if old.is_built and new.is_built and name not in NOT_OF_THE_METHOD and old.projection.get(name, value) != value:
            yield name, old.projection[name], value
