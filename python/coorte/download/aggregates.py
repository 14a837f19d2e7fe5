"""IBGE's aggregates service (version 3), which serves the tables of SIDRA."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from math import prod
from typing import NamedTuple

from coorte.download.client import Client
from coorte.download.errors import MissingError, RefusedError
from coorte.text.aggregates import read_series
from coorte.text.labels import Sign, parse_count
from coorte.text.words import fold

# IBGE documents 100,000 values a request; the ibger package found that requests fail above about half of that.
VALUES_PER_REQUEST = 50_000
# A passing fault looks like a refusal, and must not break the rest of a download into thousands of requests.
_LOWEST_LEARNED_LIMIT = 10_000
# Only to keep a request within the limit.
_ABOUT_ALL_TOWNS = 6000


class Classification(NamedTuple):
    name: str
    categories: dict[str, str]


class Series(NamedTuple):
    """One period and one category of each classification. An area has None where IBGE has a sign for no number."""

    period: str
    categories: dict[str, str]
    values: dict[str, int | None]


@dataclass(frozen=True)
class Query:
    table: int
    variable: int
    periods: tuple[str, ...]
    localities: str
    locality_count: int
    categories: dict[str, tuple[str, ...]] = field(default_factory=dict)
    may_lack: frozenset[tuple[str, str]] = frozenset()
    """Each classification and category that the reply may leave out: a table lists those of all its years."""

    @property
    def size(self) -> int:
        return self.locality_count * len(self.periods) * prod(map(len, self.categories.values()))

    @property
    def path(self) -> str:
        path = f"{self.table}/periodos/{'|'.join(self.periods)}/variaveis/{self.variable}?localidades={self.localities}"
        chosen = "|".join(f"{name}[{','.join(ids)}]" for name, ids in self.categories.items())
        return f"{path}&classificacao={chosen}" if chosen else path

    def halves(self) -> list["Query"]:
        """Two queries that cover this one, or none if it asks for one value of each locality."""
        if len(self.periods) > 1:
            return [replace(self, periods=half) for half in _halves(self.periods)]
        name, ids = max(self.categories.items(), key=lambda item: len(item[1]), default=("", ()))
        if len(ids) > 1:
            return [replace(self, categories=self.categories | {name: half}) for half in _halves(ids)]
        return []


class Aggregates:
    def __init__(self, client: Client, api: str, limit: int = VALUES_PER_REQUEST) -> None:
        self.locality_names: dict[str, str] = {}
        self._client = client
        self._base = f"{api}/v3/agregados"
        self._limit = limit

    def periods(self, table: int) -> list[str]:
        return self._client.get(f"{self._base}/{table}/periodos", _parse_periods)

    def classifications(self, table: int) -> dict[str, Classification]:
        return self._client.get(f"{self._base}/{table}/metadados", _parse_classifications)

    def category(self, table: int, classification: str, label: str) -> tuple[str, ...]:
        """The id of the category with this folded label."""
        name, categories = self.classifications(table)[classification]
        if found := [key for key, written in categories.items() if fold(written) == label]:
            return (found[0],)
        raise MissingError(f"the metadata of table {table} has no {label} for {name!r}")

    def series(self, query: Query) -> Iterator[Series]:
        """Split to the limit beforehand, and further if the service refuses; a refusal lowers the limit for good."""
        halves = query.halves()
        if query.size <= self._limit or not halves:
            try:
                address = f"{self._base}/{query.path}"
                yield from self._client.get(address, partial(self._parse_series, query), can_split=bool(halves))
                return
            except RefusedError:
                self._limit = min(self._limit, max(query.size - 1, _LOWEST_LEARNED_LIMIT))
        for half in halves:
            yield from self.series(half)

    def _parse_series(self, query: Query, body: bytes) -> list[Series]:
        if len(reply := json.loads(body)) > 1:
            raise ValueError("it holds several variables")
        found: dict[tuple[str, ...], Series] = {}
        for _, categories, place, by_period in read_series(reply):
            code = str(place["id"])
            self.locality_names[code] = place["nome"]
            chosen = {str(category.classification["id"]): category.id for category in categories}
            for period in query.periods:
                key = period, *(chosen[name] for name in query.categories)
                found.setdefault(key, Series(period, chosen, {})).values[code] = _number(by_period.get(period))
        asked = set(product(query.periods, *query.categories.values()))
        needed = {key for key in asked if query.may_lack.isdisjoint(zip(query.categories, key[1:], strict=True))}
        if not needed <= found.keys() <= asked:
            raise ValueError("it does not hold the categories asked for")
        return list(found.values())


def municipalities_of(state: str) -> str:
    return f"N6[N3[{state}]]"


def towns_of(states: Sequence[str], count: int) -> tuple[str, int]:
    """Localities, and about how many. For several states, one request for all Brazil is quicker than one for each."""
    return (municipalities_of(states[0]), count) if len(states) == 1 else ("N6[all]", max(count, _ABOUT_ALL_TOWNS))


def _halves(items: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    return items[: len(items) // 2], items[len(items) // 2 :]


def _number(text: str | None) -> int | None:
    if text is None or isinstance(value := parse_count(str(text), decimal_mark="."), Sign):
        return None
    if value is None or value < 0:
        raise ValueError(f"{text!r} is not a count")
    return round(value)


def _parse_periods(body: bytes) -> list[str]:
    periods = sorted(str(int(period["id"])) for period in json.loads(body))
    if not periods:
        raise ValueError("it lists no period")
    return periods


def _parse_classifications(body: bytes) -> dict[str, Classification]:
    return {
        str(item["id"]): Classification(item["nome"], {str(row["id"]): row["nome"] for row in item["categorias"]})
        for item in json.loads(body)["classificacoes"]
    }
