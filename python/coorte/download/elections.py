"""The TSE's electorate and turnout, read by the importer."""

from collections.abc import Iterable
from datetime import date

import pandas as pd

from coorte.download.archives import unzip
from coorte.download.client import Client
from coorte.download.errors import MissingError
from coorte.ibge import Area
from coorte.importer import CROSSWALK, Electorate, ImportFault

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
        try:
            self._electorate.read_codes(CROSSWALK, self._client.get(address, _whole))
        except ImportFault as fault:
            raise self._unreadable(address, fault) from None

    def fetch(self, year: int, areas: Iterable[Area], states: list[str]) -> tuple[pd.DataFrame, list[str]]:
        """The rows of these states, and the towns whose code was not found."""
        name = f"detalhe_votacao_munzona_{year}.zip"
        address = f"{self._base}/detalhe_votacao_munzona/{name}"
        try:
            return self._electorate.read(name, self._client.get(address, _whole), year, areas, states)
        except ImportFault as fault:
            raise self._unreadable(address, fault) from None

    def _unreadable(self, address: str, fault: ImportFault) -> MissingError:
        self._client.forget(address)
        return MissingError(f"{address} could not be read: {fault}")


def _whole(body: bytes) -> bytes:
    unzip(body)
    return body
