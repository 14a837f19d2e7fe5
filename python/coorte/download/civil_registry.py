"""Births and deaths by municipality of residence, from the civil registry's tables in SIDRA."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coorte.download.aggregates import Aggregates, Query, municipalities_of
from coorte.download.errors import MissingError
from coorte.text.words import fold

SOURCE = "civil_registry"
# Only to keep a request within the service's limit of values.
_ABOUT_ALL_TOWNS = 6000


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
    """Municipality, year and number. For several states, one request for all Brazil is quicker than one for each.

    The period of births is the year of registration, whose total includes people born up to decades before. Only those
    born in that same year are asked for, which is also how the table of deaths counts.
    """
    table, cohort = register.table, _cohort(service, register)
    classifications = service.classifications(table)

    def category(id_: str, label: str) -> tuple[str, ...]:
        name, categories = classifications[id_]
        if found := [key for key, written in categories.items() if fold(written) == label]:
            return (found[0],)
        raise MissingError(f"the metadata of table {table} has no {label} for {name!r}")

    chosen = {id_: category(id_, years[0] if id_ == cohort else "total") for id_ in classifications}
    towns = (municipalities_of(states[0]), count) if len(states) == 1 else ("N6[all]", max(count, _ABOUT_ALL_TOWNS))
    for series in service.series(Query(table, register.variable, years, *towns, chosen)):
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
