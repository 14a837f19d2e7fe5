"""Replies of IBGE's aggregates service (version 3), whether downloaded or saved by a user."""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Category(NamedTuple):
    classification_id: str
    classification: str
    id: str
    name: str


class AreaSeries(NamedTuple):
    """One area's figures of one variable, in one category of each classification."""

    variable: str | None
    unit: str | None
    categories: tuple[Category, ...]
    level: str | None
    code: str
    name: str
    by_period: dict[str, str | None]


def read_series(reply: Any) -> Iterator[AreaSeries]:
    """JSON of another shape raises ValueError, LookupError, TypeError or AttributeError."""
    for variable in reply:
        for result in variable["resultados"]:
            about = variable.get("variavel"), variable.get("unidade"), tuple(map(_category, result["classificacoes"]))
            for series in result["series"]:
                place = series["localidade"]
                level = place.get("nivel", {}).get("nome")
                yield AreaSeries(*about, level, str(place["id"]), place["nome"], series["serie"])


def _category(classification: dict[str, Any]) -> Category:
    ((id_, name),) = classification["categoria"].items()
    return Category(str(classification.get("id")), classification.get("nome", ""), id_, name)
