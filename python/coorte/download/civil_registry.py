"""Births and deaths by municipality of residence, from the civil registry's tables in SIDRA."""

from collections.abc import Iterator
from typing import NamedTuple

from coorte.download.aggregates import Aggregates, Query, municipalities_of
from coorte.download.errors import MissingError
from coorte.text.words import fold

SOURCE = "civil_registry"


class Register(NamedTuple):
    indicator: str
    table: int
    variable: int


REGISTERS = (Register("births", 2609, 217), Register("deaths", 2654, 343))


def fetch_events(service: Aggregates, register: Register, state: str, count: int) -> Iterator[tuple[str, int, int]]:
    """Municipality, year and number, for every year that the table lists.

    The period of births is the year of registration, whose total includes people born up to decades before. Only those
    born in that same year are asked for, which is also how the table of deaths counts.
    """
    table, periods = register.table, tuple(service.periods(register.table))
    classifications = service.classifications(table)
    cohort = next((id_ for id_, (name, _) in classifications.items() if fold(name) == "ano de nascimento"), None)

    def category(id_: str, label: str) -> tuple[str, ...]:
        name, categories = classifications[id_]
        if found := [key for key, written in categories.items() if fold(written) == label]:
            return (found[0],)
        raise MissingError(f"the metadata of table {table} has no {label} for {name!r}")

    if register.indicator == "births" and not cohort:
        raise MissingError(f"the metadata of table {table} has no year of birth")
    for years in [periods[index : index + 1] for index in range(len(periods))] if cohort else [periods]:
        chosen = {id_: category(id_, years[0] if id_ == cohort else "total") for id_ in classifications}
        for series in service.series(Query(table, register.variable, years, municipalities_of(state), count, chosen)):
            yield from ((area, int(series.period), value) for area, value in series.values.items() if value is not None)
