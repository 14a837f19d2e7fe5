"""IBGE's yearly estimates of municipal totals: the service's series, and the newest workbook of each recent year."""

import re
from collections.abc import Collection
from functools import partial
from html.parser import HTMLParser
from urllib.parse import urljoin

from coorte.download.aggregates import Aggregates, Query, municipalities_of
from coorte.download.archives import fetch_file
from coorte.download.client import Client
from coorte.importer import ImportFault, read_projection

TABLE = 6579
ESTIMATED_POPULATION = 9324
SOURCE = "ibge"
FOLDER = "Estimativas_de_Populacao"
# IBGE publishes one edition in several of these. The last is preferred.
_FORMATS = ("ods", "xls", "xlsx")
_ROWS = "reference_estimates"


def fetch_estimates(service: Aggregates, state: str, count: int) -> dict[tuple[str, int], int]:
    """By municipality and year, for every year that the table lists."""
    query = Query(TABLE, ESTIMATED_POPULATION, tuple(service.periods(TABLE)), municipalities_of(state), count)
    return {
        (area, int(series.period)): value
        for series in service.series(query)
        for area, value in series.values.items()
        if value
    }


def yearly_folders(client: Client, root: str, after: int) -> dict[int, str]:
    links = (re.fullmatch(r".*\D(\d{4})/?", link) for link in _listing(client, root) if link != root)
    return {int(link[1]): f"{link[0].rstrip('/')}/" for link in links if link and int(link[1]) > after}


def newest_workbook(client: Client, folder: str) -> str | None:
    """The first edition of a year has no date in its name, and each that replaces it has one."""
    editions = [
        (re.findall(r"(?<!\d)20\d{6}(?!\d)", link.removeprefix(folder)), _FORMATS.index(suffix), link)
        for link in _listing(client, folder)
        # Some folders also hold a series of earlier years.
        if (suffix := link.rpartition(".")[2].lower()) in _FORMATS and "serie" not in link.removeprefix(folder).lower()
    ]
    return max(editions)[-1] if editions else None


def fetch_workbook(client: Client, address: str, year: int, towns: Collection[str]) -> dict[tuple[str, int], int]:
    """Those municipalities' figures, by code and year."""
    return fetch_file(client, address, partial(_read_workbook, address.rpartition("/")[2], year, towns))


def _read_workbook(name: str, year: int, towns: Collection[str], body: bytes) -> dict[tuple[str, int], int]:
    rows = read_projection(name, body, SOURCE, _ROWS)[_ROWS]
    rows = rows[(rows.year == year) & rows.area_code.isin(list(towns))]
    if rows.empty:
        raise ImportFault(f"it holds none of these municipalities in {year}")
    return {(area, year): round(people) for area, people in zip(rows.area_code, rows.population, strict=True)}


class _Links(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.targets: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.targets += [value for name, value in attrs if tag == "a" and name == "href" and value]


def _listing(client: Client, folder: str) -> list[str]:
    """The addresses inside a folder, from the server's page for it."""

    def parse(body: bytes) -> list[str]:
        page = _Links()
        page.feed(body.decode(errors="replace"))
        links = sorted({link for target in page.targets if (link := urljoin(folder, target)).startswith(folder)})
        if not links:
            raise ValueError("it is no list of files")
        return links

    return client.get(folder, parse, is_page=True)
