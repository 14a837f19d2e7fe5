"""Replies of IBGE's aggregates service (version 3), whether downloaded or saved by a user."""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Category(NamedTuple):
    classification: dict[str, Any]
    id: str
    name: str


class AreaSeries(NamedTuple):
    """One area's figures of one variable, in one category of each classification."""

    variable: dict[str, Any]
    categories: list[Category]
    place: dict[str, Any]
    by_period: dict[str, str | None]


def read_series(reply: Any) -> Iterator[AreaSeries]:
    """JSON of another shape raises ValueError, LookupError, TypeError or AttributeError."""
    for variable in reply:
        for result in variable["resultados"]:
            categories = [
                Category(item, *one) for item in result["classificacoes"] for one in item["categoria"].items()
            ]
            if len(categories) != len(result["classificacoes"]):
                raise ValueError("a series is not of one category")
            yield from (AreaSeries(variable, categories, row["localidade"], row["serie"]) for row in result["series"])
