"""Checks on area codes, the tree of areas and its changes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

import pyarrow as pa

from coorte.dataset.problems import shown
from coorte.dataset.spec import Seed
from coorte.dataset.store import Row, Store
from coorte.text.areas import AreaIndex


def find_cycle(links: Mapping[str, Iterable[str]]) -> list[str]:
    """A path along the links that ends where it starts, or nothing."""
    try:
        TopologicalSorter(links).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return []


def resolve_codes(store: Store, seed: Seed) -> None:
    """Rewrite other spellings of a listed area's code, and reject the rest. Shipped rows may name any area."""
    for column in seed.areas:
        if not spell_out_codes(store, seed, column):
            _reject_unlisted(store, seed, column)


def drop_unlisted(store: Store, seed: Seed) -> None:
    for column in seed.areas:
        store.db.execute(f'delete from "{seed.name}" where "{column}" not in (select area_code from areas)')


def spell_out_codes(store: Store, seed: Seed, column: str) -> bool:
    """Rewrite the codes that can be only one listed area's. True if no other is left."""
    if not (codes := [row["code"] for row in store.rows(_unlisted(seed, column))]):
        return True
    listed = AreaIndex(_listed(store))
    if aliases := {code: found[0] for code in codes if len(found := listed.coded(code)) == 1}:
        store.db.register("_aliases", pa.table({"written": list(aliases), "meant": list(aliases.values())}))
        store.db.execute(f'update "{seed.name}" set "{column}" = meant from _aliases where "{column}" = written')
    return len(aliases) == len(codes)


def _listed(store: Store) -> list[str]:
    return [row["area_code"] for row in store.rows("select area_code from areas")]


def _unlisted(seed: Seed, column: str) -> str:
    return f"""
        select "{column}" as code, min(_line) as _line, count(*) as row_count
        from "{seed.name}"
        where not _shipped and "{column}" is not null
        group by all
        having code not in (select area_code from areas)
    """


def _reject_unlisted(store: Store, seed: Seed, column: str) -> None:
    listed = _listed(store)

    def cause(row: Row) -> str:
        code = row["code"]
        near = sorted(c for c in listed if c.lstrip("0") == code.lstrip("0") or (len(code) == 6 and c[:-1] == code))
        hint = f" (did you mean {' or '.join(map(shown, near[:3]))}?)" if near else ""
        rows = f"; {row['row_count']:,} rows name it" if row["row_count"] > 1 else ""
        return f"unknown area: {column} {shown(code)} is not in areas.csv{hint}{rows}"

    store.reject(seed.name, _unlisted(seed, column), cause)


def check_tree(store: Store) -> None:
    areas = {row["area_code"]: row for row in store.rows("select area_code, parent_code, level, _line from areas")}
    parents = {code: [area["parent_code"]] if area["parent_code"] else [] for code, area in areas.items()}
    if cycle := find_cycle(parents):
        store.error("areas", areas[cycle[0]], f"parent_code forms a cycle: {' -> '.join(map(shown, cycle))}")
        return
    depth: dict[str | None, int] = {None: -1}
    for code in TopologicalSorter(parents).static_order():
        depth[code] = depth[areas[code]["parent_code"]] + 1
    usual: dict[str, int] = {}
    for (level, level_depth), _ in Counter((area["level"], depth[code]) for code, area in areas.items()).most_common():
        usual.setdefault(level, level_depth)
    examples = {area["level"]: area for code, area in areas.items() if depth[code] == usual[area["level"]]}
    for code, area in areas.items():
        level = area["level"]
        if depth[code] != usual[level]:
            cause = (
                f"level {shown(level)} is at two depths: area {shown(code)} has {depth[code]} areas above it, "
                f"but the one in row {examples[level]['_line']} has {usual[level]}; check its level and parent_code"
            )
            store.error("areas", area, cause)


def check_area_changes(store: Store) -> None:
    store.reject(
        "area_changes",
        "from area_changes where area_code = parent_area_code",
        lambda row: f"area {shown(row['area_code'])} is given as its own origin",
    )
    origins: dict[str, dict[str, Row]] = defaultdict(dict)
    for row in store.rows("from area_changes where area_code <> parent_area_code order by _line"):
        origins[row["area_code"]][row["parent_area_code"]] = row
    if cycle := find_cycle(origins):
        cause = f"parent_area_code forms a cycle: {' -> '.join(map(shown, cycle))}"
        store.error("area_changes", origins[cycle[0]][cycle[1]], cause)
