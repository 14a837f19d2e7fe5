"""Replies of IBGE's two APIs, laid out as a long table: apisidra's /values, and the aggregates service, version 3."""

import json
from collections.abc import Iterator
from typing import Any

from coorte.dataset.problems import at
from coorte.importer.open.grid import Grid, from_rows
from coorte.importer.options import ImportFault
from coorte.text.aggregates import read_series


def read_json(label: str, content: str) -> Grid:
    try:
        reply = json.loads(content)
    except json.JSONDecodeError as error:
        raise ImportFault(at(label, error.lineno, f"the JSON is damaged or cut short: {error.msg}")) from None
    try:
        if "resultados" in reply[0]:
            return _grid(label, list(_aggregates(reply)), "sidra")
        if "V" not in reply[0]:
            return _grid(label, reply, "json")
        if reply[0]["V"] != "Valor":
            raise ImportFault(f"{label}: SIDRA's reply has no header row to name its columns; ask again without /h/n")
        return _grid(label, [{name: row[key] for key, name in reply[0].items()} for row in reply[1:]], "sidra")
    except (AttributeError, LookupError, TypeError, ValueError):
        cause = "the JSON holds no figures in the shape of SIDRA's /values or of IBGE's aggregates service"
        raise ImportFault(f"{label}: {cause}") from None


def _aggregates(reply: list[Any]) -> Iterator[dict[str, Any]]:
    for variable, categories, place, by_period in read_series(reply):
        for year, value in by_period.items():
            yield {
                "Nível Territorial": place["nivel"]["nome"],
                "Código": place["id"],
                "Local": place["nome"],
                "Variável": variable["variavel"],
                "Unidade de Medida": variable.get("unidade"),
                "Ano": year,
                **{category.classification["nome"]: category.name for category in categories},
                "Valor": value,
            }


def _grid(label: str, records: list[dict[str, Any]], container: str) -> Grid:
    names = list(records[0])
    return from_rows(label, [names, *([record.get(name) for name in names] for record in records)], container=container)
