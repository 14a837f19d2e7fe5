"""Choose, among a table's overlapping age categories, groups that count everybody once."""

from collections.abc import Collection, Iterator

from coorte.text.labels import ALL_AGES, UNKNOWN_AGE, AgeGroup


def is_worth_asking(group: AgeGroup, *, single_ages: bool) -> bool:
    """The total, unknown age, open groups, the usual groups of five or ten years, and perhaps single ages."""
    if group.first is None or group.last is None:
        return True
    width = _width(group)
    return single_ages if width == 1 else width in (5, 10) and group.first % 5 == 0


def tilings(groups: Collection[AgeGroup]) -> Iterator[list[AgeGroup]]:
    """Runs of groups from age 0 to an open group, the most detailed first.

    A table lists the categories of all its years, so which run holds a year's people shows only in the sums.
    """
    closed = sorted((group for group in groups if group.last is not None), key=_width)
    wide = [group for group in closed if _width(group) > 1]
    open_ages = sorted((group.first for group in groups if group.first and group.last is None), reverse=True)
    unknown = [UNKNOWN_AGE] if UNKNOWN_AGE in groups else []
    for preferred in (closed, wide, wide[::-1]):
        for open_age in open_ages:
            if run := _run(preferred, open_age):
                yield [*run, AgeGroup(open_age, None), *unknown]


def regular(tiling: list[AgeGroup]) -> dict[AgeGroup, AgeGroup]:
    """The group that each is written under: the ten-year groups at the oldest ages join the open one."""
    known = [group for group in tiling if group not in (UNKNOWN_AGE, ALL_AGES)]
    tail = [known.pop()]
    while len(known) > 1 and _width(known[-1]) > 5:
        tail.append(known.pop())
    return {group: AgeGroup(tail[-1].first, None) if group in tail else group for group in tiling}


def _run(preferred: list[AgeGroup], open_age: int) -> list[AgeGroup]:
    run, age = [], 0
    while age < open_age:
        group = next((group for group in preferred if group.first == age and age + _width(group) <= open_age), None)
        if group is None:
            return []
        run.append(group)
        age += _width(group)
    return run


def _width(group: AgeGroup) -> int:
    return (group.last or 0) - (group.first or 0) + 1
