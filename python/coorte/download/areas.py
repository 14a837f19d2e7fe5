"""The areas of the data set: the states chosen, what stands above them, and their municipalities."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from coorte.download.client import Client
from coorte.download.errors import DownloadError
from coorte.ibge import Area, brazil_areas, brazil_states, state_code

SELECTION = "selection"


class Municipality(NamedTuple):
    name: str
    intermediate_region_code: str | None = None
    immediate_region_code: str | None = None
    intermediate_region_name: str | None = None
    immediate_region_name: str | None = None


def choose_states(wanted: Sequence[str]) -> list[Area]:
    """By code, abbreviation or name, several to an item if commas part them. All, if none is named."""
    states, words = brazil_states(), [word for item in wanted for word in item.split(",")]
    if unknown := [word for word in words if not state_code(word)]:
        known = ", ".join(f"{state.abbreviation} ({state.area_code})" for state in states)
        raise DownloadError(f"--state {unknown[0]!r} is not a state. The states are {known}.")
    return [state for state in states if not words or state.area_code in map(state_code, words)]


def upper_areas(states: list[Area]) -> list[Area]:
    """Brazil and its regions are there only if all states are: a sum over some must not carry their names or codes."""
    if len(states) == len(brazil_states()):
        return list(brazil_areas())
    name = f"Part of Brazil: {', '.join(state.abbreviation or '' for state in states)}"
    return [Area(SELECTION, name, SELECTION, None), *(state._replace(parent_code=SELECTION) for state in states)]


def fetch_municipalities(client: Client, api: str, state: str) -> dict[str, Municipality]:
    return client.get(f"{api}/v1/localidades/estados/{state}/municipios", _parse_municipalities)


def _parse_municipalities(body: bytes) -> dict[str, Municipality]:
    municipalities = {}
    for row in json.loads(body):
        immediate = row.get("regiao-imediata") or {}
        regions = (immediate.get("regiao-intermediaria"), immediate)
        codes = (str(region["id"]) if region else None for region in regions)
        names = (region.get("nome") if region else None for region in regions)
        municipalities[str(row["id"])] = Municipality(row["nome"], *codes, *names)
    if not municipalities:
        raise ValueError("it lists no municipality")
    return municipalities
