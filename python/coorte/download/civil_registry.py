"""Births and deaths by municipality of residence, from the civil registry's tables in SIDRA."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coorte.download.aggregates import Aggregates, Query, towns_of
from coorte.download.errors import MissingError
from coorte.text.words import fold

SOURCE = "civil_registry"


class Register(NamedTuple):
    indicator: str
    table: int
    variable: int


REGISTERS = (Register("births", 2609, 217), Register("deaths", 2654, 343))


def requests_for(service: Aggregates, register: Register) -> list[tuple[str, ...]]:
    """The years that are asked for together. Each year of births needs a category of its own."""
    periods = tuple(service.periods(register.table))
    return [(year,) for year in periods] if _cohort(service, register) else [periods]


def fetch_events(
    service: Aggregates, register: Register, years: tuple[str, ...], states: Sequence[str], count: int
) -> Iterator[tuple[str, int, int]]:
    """Municipality, year and number.

    The period of births is the year of registration, whose total includes people born up to decades before. Only those
    born in that same year are asked for, which is also how the table of deaths counts.
    """
    table, cohort = register.table, _cohort(service, register)
    listed = service.classifications(table)
    chosen = {id_: service.category(table, id_, years[0] if id_ == cohort else "total") for id_ in listed}
    for series in service.series(Query(table, register.variable, years, *towns_of(states, count), chosen)):
        for area, value in series.values.items():
            if value is not None and area[:2] in states:
                yield area, int(series.period), value


def _cohort(service: Aggregates, register: Register) -> str | None:
    """The classification by year of birth."""
    classifications = service.classifications(register.table)
    cohort = next((id_ for id_, (name, _) in classifications.items() if fold(name) == "ano de nascimento"), None)
    if register.indicator == "births" and not cohort:
        raise MissingError(f"the metadata of table {register.table} has no year of birth")
    return cohort
