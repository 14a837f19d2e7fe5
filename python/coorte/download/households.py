"""Households, their heads and urban people, from the censuses' tables in SIDRA. A failure here stops nothing."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from coorte.download.aggregates import Aggregates, Query, towns_of
from coorte.download.errors import MissingError, UnavailableError
from coorte.download.holdings import Holdings
from coorte.download.settings import Request, Step
from coorte.ibge import BRAZIL, brazil_states
from coorte.importer import ImportFault, read_heads
from coorte.portable import typed
from coorte.text.headers import role_of
from coorte.text.labels import parse_age, parse_sex
from coorte.text.subjects import HEADS, HOUSEHOLDS, OF_THE_HEAD, URBAN, Subject
from coorte.text.words import fold


class Source(NamedTuple):
    subject: Subject
    table: int
    variable: int
    years: tuple[str, ...]
    category: str = ""  # The one class that is not a Total.


SOURCES = (
    Source(HOUSEHOLDS, 185, 96, ("2000", "2010")),
    Source(HOUSEHOLDS, 4712, 381, ("2022",)),
    Source(HEADS, 1378, 93, ("2010",), "pessoa responsavel"),
    Source(HEADS, 9879, 800, ("2022",)),
    Source(URBAN, 202, 93, ("2000", "2010"), "urbana"),
    Source(URBAN, 9923, 93, ("2022",), "urbana"),
)


def household_steps(request: Request, service: Aggregates, held: Holdings) -> list[Step]:
    def step(source: Source) -> None:
        try:
            rows = list((_heads if source.subject is HEADS else _by_town)(service, source, held))
            if not rows:
                raise MissingError(f"table {source.table} has no figures")
        except (MissingError, UnavailableError, ImportFault) as error:
            held.missing.append(
                f"The {source.subject.title} of {' and '.join(source.years)}. ({error}) "
                f"The same command with --replace tries again. Or get SIDRA's table {source.table} and run "
                f"`coorte import FILE --into {typed(request.into)}`."
            )
        else:
            held.subjects.setdefault(source.subject.file, []).extend(rows)

    return [(f"{source.subject.title.capitalize()}, table {source.table}", partial(step, source)) for source in SOURCES]


def _categories(service: Aggregates, source: Source) -> dict[str, tuple[str, ...]]:
    """In each classification, the source's own class or else the Total."""
    listed = service.classifications(source.table)
    own = [id_ for id_, (_, labels) in listed.items() if source.category in map(fold, labels.values())]
    if source.category and len(own) != 1:
        raise MissingError(f"the metadata of table {source.table} has no one class {source.category!r}")
    return {id_: service.category(source.table, id_, source.category if id_ in own else "total") for id_ in listed}


def _by_town(service: Aggregates, source: Source, held: Holdings) -> Iterator[dict[str, object]]:
    towns = towns_of([state.area_code for state in held.states], len(held.municipalities))
    query = Query(source.table, source.variable, source.years, *towns, _categories(service, source))
    for period, _, values in service.series(query):
        # A municipality that did not exist yet may have the sign for zero.
        for area in sorted(values.keys() & held.censuses[int(period)].people.keys()):
            if values[area] is not None:
                yield {"area_code": area, "year": period, source.subject.name: values[area]}


def _heads(service: Aggregates, source: Source, held: Holdings) -> Iterable[dict[str, object]]:
    """Of the states, and of Brazil. The importer picks the finest ages, and holds them against their totals."""
    listed, chosen = service.classifications(source.table), _categories(service, source)
    ids = {role_of(OF_THE_HEAD.sub("", name)): id_ for id_, (name, _) in listed.items()}
    if not {"sex", "age"} <= ids.keys():
        raise MissingError(f"the metadata of table {source.table} has no sex and age of the head")
    sexes, ages = (listed[ids[role]].categories for role in ("sex", "age"))
    chosen[ids["sex"]] = tuple(key for key, label in sexes.items() if parse_sex(label) in ("male", "female"))
    chosen[ids["age"]] = tuple(key for key, label in ages.items() if parse_age(label))
    codes, cells = {state.area_code for state in held.states}, []
    levels = {"N3[all]": len(brazil_states())} | ({"N1[all]": 1} if len(codes) == len(brazil_states()) else {})
    for localities, count in levels.items():
        for period, categories, values in service.series(
            Query(source.table, source.variable, source.years, localities, count, chosen)
        ):
            # The service calls Brazil 1, which in a data set is the North.
            cells += [
                (
                    area if count > 1 else BRAZIL,
                    period,
                    sexes[categories[ids["sex"]]],
                    ages[categories[ids["age"]]],
                    value,
                )
                for area, value in values.items()
                if count == 1 or area in codes
            ]
    return read_heads(f"table {source.table}", cells)
