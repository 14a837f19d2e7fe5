"""Checks that a seed's YAML asks for: a unique key, and age groups that fit together."""

from collections.abc import Iterable

from coorte.dataset.problems import Note, shown
from coorte.dataset.spec import COUNTED, Seed
from coorte.dataset.store import Row, Store, names, same


def check_duplicates(store: Store, seed: Seed) -> bool:
    """True if the key is unique within the data set's rows and within the shipped rows."""
    key = (*seed.key, "_shipped")
    repeated = f'select {names(key)}, min(_line) as _first from "{seed.name}" group by all having count(*) > 1'
    if not store.rows(f"{repeated} limit 1"):
        return True
    query = f"""
        select later.*, earlier as _earlier
        from ({repeated}) as repeated
        join "{seed.name}" as later on {same(key, "later", "repeated")} and later._line > repeated._first
        join "{seed.name}" as earlier on earlier._line = repeated._first and earlier._shipped = repeated._shipped
    """

    def cause(row: Row) -> str:
        earlier = row["_earlier"]
        differences = [
            f"{name} {shown(earlier[name])} there and {shown(row[name])} here"
            for name in seed.columns
            if row[name] != earlier[name]
        ]
        detail = f", with {', '.join(differences[:3])}" if differences else ""
        return f"duplicate of row {earlier['_line']}: {_describe(row, seed.key)} is listed twice{detail}"

    return not store.reject(seed.name, query, cause)


def check_ages(store: Store, seed: Seed) -> None:
    if not _check_each_group(store, seed):
        return
    if seed.ages not in (None, "ranges") or seed.name in COUNTED:
        _check_sequence(store, seed)
    if seed.name in COUNTED:
        _check_unknown_ages(store, seed)


def _check_each_group(store: Store, seed: Seed) -> bool:
    unknown_allowed = seed.name in COUNTED or seed.columns["age_from"].optional

    def cause(row: Row) -> str:
        if row["age_from"] is not None:
            return f"age_to {row['age_to']} is below age_from {row['age_from']}"
        if unknown_allowed:
            return "age_from is empty; for unknown age leave age_to empty too"
        return f"age_from is empty; unknown age is allowed only in {', '.join(COUNTED)}"

    query = f'from "{seed.name}" where age_to < age_from'
    if seed.ages != "ranges":
        query += f" or (age_from is null and (age_to is not null or not {unknown_allowed}))"
    return not store.reject(seed.name, query, cause)


def _check_sequence(store: Store, seed: Seed) -> None:
    faults = ["_next_from <= age_to", "age_to is null and _next_from is not null"]
    if seed.ages in ("complete", "contiguous"):
        faults.append("_next_from > age_to + 1")
    if seed.ages == "complete":
        faults += ["_position = 1 and age_from > 0", "_next_from is null and age_to is not null"]
    query = f"""
        select
            {names(seed.key)}, _line, _shipped,
            row_number() over series as _position,
            lead(age_from) over series as _next_from,
            lead(_line) over series as _next_line
        from "{seed.name}"
        where age_from is not null
        window series as (partition by {names(seed.series) or "true"} order by age_from, age_to)
        qualify {" or ".join(faults)}
    """

    def cause(row: Row) -> str:
        start, end, following = row["age_from"], row["age_to"], row["_next_from"]
        group = f"{start}+" if end is None else f"{start}-{end}"
        series = _describe(row, seed.series)
        if seed.ages == "complete" and row["_position"] == 1 and start > 0:
            return f"gap in ages for {series}: the first group starts at {start}, not 0"
        if following is None:
            return f"no open age group for {series}: the last group is {group}; an open group has an empty age_to"
        if end is None or following <= end:
            return (
                f"overlap in ages for {series}: {group} overlaps the group from {following} in row {row['_next_line']}"
            )
        return f"gap in ages for {series}: nothing covers {end + 1}-{following - 1}, before row {row['_next_line']}"

    store.reject(seed.name, query, cause)


def _check_unknown_ages(store: Store, seed: Seed) -> None:
    count = COUNTED[seed.name]
    (unknown,) = store.rows(f"""
        select sum("{count}") as total, count(*) as row_count, min(_line) as first_line
        from "{seed.name}" where age_from is null and "{count}" > 0
    """)
    if unknown["row_count"]:
        store.problems.warnings.append(
            Note(
                f"{seed.name}.csv: {unknown['total']:,.0f} {'people' if count == 'population' else count} "
                f"of unknown age will be spread pro rata over the known ages (rows: {unknown['row_count']:,}, "
                f"the first being row {unknown['first_line']})"
            )
        )
    if seed.ages == "complete":
        query = f"""
            select {names(seed.series)}, min(_line) as _line
            from "{seed.name}"
            group by all
            having count(age_from) = 0 or (sum("{count}") > 0 and sum("{count}") filter (age_from is not null) = 0)
        """
        advice = "; a total without ages belongs in census_totals.csv" if seed.name == "census" else ""
        store.reject(
            seed.name,
            query,
            lambda row: f"{_describe(row, seed.series)} has only unknown ages, so they cannot be spread{advice}",
        )


def _describe(row: Row, columns: Iterable[str]) -> str:
    values = {name: row[name] for name in columns if row[name] is not None}
    return ", ".join(f"{name} {shown(value) if isinstance(value, str) else value}" for name, value in values.items())
