"""area_groups.csv: within a grouping, each area lies in one group, and each group has one name."""

from coorte.dataset.problems import shown
from coorte.dataset.store import Row, Store

NAME = "area_groups"
# A row stands for its area and all those under it.
MEMBERS = """
    with recursive members as (
        select "grouping", group_code, area_code, _line from area_groups
        union
        select members."grouping", members.group_code, areas.area_code, members._line
        from members inner join areas on members.area_code = areas.parent_code
    ),
    smallest as (from areas where area_code not in (select parent_code from areas where parent_code is not null))
"""
TWICE = f"""
    {MEMBERS}
    select
        "grouping", later.group_code, earlier.group_code as other, earlier._line as other_line, later._line,
        min(area_code) as area_code
    from members as later
    inner join members as earlier using ("grouping", area_code)
    semi join smallest using (area_code)
    where later._line > earlier._line
    group by all
"""
RENAMED = """
    select *, arg_min(group_name, _line) over one_group as other, min(_line) over one_group as other_line
    from area_groups
    where group_name is not null
    window one_group as (partition by "grouping", group_code)
    qualify group_name != other
"""
LEFT_OUT = f"""
    {MEMBERS}
    select "grouping", count(*) as count, list(area_code || ' ' || name order by area_code)[:3] as examples
    from (select distinct "grouping" from area_groups) cross join smallest
    anti join members using ("grouping", area_code)
    group by all
    order by all
"""


def check_groups(store: Store) -> None:
    def twice(row: Row) -> str:
        area, grouping, group = (shown(row[name]) for name in ("area_code", "grouping", "group_code"))
        if row["group_code"] == row["other"]:
            return f"area {area} is in group {group} of {grouping} twice: here and through row {row['other_line']}"
        return (
            f"area {area} is in two groups of {grouping}: {group} here and {shown(row['other'])} in row "
            f"{row['other_line']}; groups that overlap need groupings of their own"
        )

    if NAME not in store.with_rows:
        return
    store.reject(NAME, TWICE, twice)
    store.reject(
        NAME,
        RENAMED,
        lambda row: (
            f"group {shown(row['group_code'])} has two names: {shown(row['group_name'])} here and "
            f"{shown(row['other'])} in row {row['other_line']}"
        ),
    )
    for row in store.rows(LEFT_OUT):
        areas = "1 area is" if row["count"] == 1 else f"{row['count']:,} areas are"
        examples = "; ".join(row["examples"]) + ("; ..." if row["count"] > len(row["examples"]) else "")
        store.problems.warnings.append(f"{NAME}.csv: {areas} in no group of {shown(row['grouping'])}: {examples}")
