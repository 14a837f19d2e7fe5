"""The TSE's electorate and turnout, read by the importer."""

from collections.abc import Iterable
from datetime import date

import pandas as pd

from coorte.download.archives import fetch_file
from coorte.download.client import Client
from coorte.ibge import Area
from coorte.importer import CROSSWALK, Electorate

FIRST_ELECTION = 2000


def this_year() -> int:
    return date.today().year


def election_years() -> range:
    return range(FIRST_ELECTION, this_year() + 1, 2)


class Elections:
    def __init__(self, client: Client, base: str) -> None:
        self._client, self._base = client, base
        self._electorate = Electorate()

    def fetch_codes(self) -> None:
        address = f"{self._base}/municipio_tse_ibge/{CROSSWALK}"
        fetch_file(self._client, address, lambda body: self._electorate.read_codes(CROSSWALK, body))

    def fetch(self, year: int, areas: Iterable[Area], states: list[str]) -> tuple[pd.DataFrame, list[str]]:
        """The rows of these states, and the towns whose code was not found."""
        name = f"detalhe_votacao_munzona_{year}.zip"
        address = f"{self._base}/detalhe_votacao_munzona/{name}"
        return fetch_file(self._client, address, lambda body: self._electorate.read(name, body, year, areas, states))
