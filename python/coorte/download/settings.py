"""What the user asks of a download, where the publishers' services are, and how long to wait for them."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from coorte.download.errors import DownloadError

DEFAULT_ADDRESSES = {
    "api": "https://servicodados.ibge.gov.br/api",
    "files": "https://ftp.ibge.gov.br",
    "meshes": "https://geoftp.ibge.gov.br",
}
DEFAULT_TSE_ADDRESS = "https://cdn.tse.jus.br/estatistica/sead/odsele"
TSE_VARIABLE = "COORTE_TSE_URL"

Step = tuple[str, Callable[[], None]]


@dataclass(frozen=True)
class Addresses:
    api: str
    files: str
    meshes: str


@dataclass(frozen=True)
class Patience:
    retries: int = 5
    connect_seconds: float = 20.0
    read_seconds: float = 120.0
    first_pause_seconds: float = 1.0
    longest_pause_seconds: float = 300.0


@dataclass(frozen=True)
class Request:
    into: Path
    addresses: Addresses
    tse_address: str | None
    states: Sequence[str]
    cache: Path | None
    patience: Patience
    replace: bool
    refresh: bool
    allow_missing: bool
    accept_totals: bool


def variable_for(service: str) -> str:
    return f"COORTE_IBGE_{service.upper()}_URL"


def resolve_addresses(**given: str | None) -> Addresses:
    """An argument wins over the environment, and that over the default."""
    addresses = {}
    for service, default in DEFAULT_ADDRESSES.items():
        addresses[service] = _chosen(given.get(service), service, variable_for(service)) or default
    return Addresses(**addresses)


def resolve_tse_address(given: str | None, ibge: Addresses) -> str | None:
    """Whoever uses a mirror of IBGE may expect no request to go elsewhere, so the default is then not used."""
    default = DEFAULT_TSE_ADDRESS if ibge == Addresses(**DEFAULT_ADDRESSES) else None
    return _chosen(given, "tse", TSE_VARIABLE) or default


def _chosen(given: str | None, service: str, variable: str) -> str | None:
    if (address := os.environ.get(variable) if given is None else given) is None:
        return None
    if not _is_web_address(address):
        raise DownloadError(f"--{service}-url ({variable}) must be an http:// or https:// address, not {address!r}.")
    return address.rstrip("/")


def _is_web_address(address: str) -> bool:
    try:
        parts = urlsplit(address)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
