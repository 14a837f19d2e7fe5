"""Replies that are archives or workbooks."""

import io
import zipfile
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from coorte.download.client import Client, T
from coorte.download.errors import MissingError
from coorte.importer import ImportFault
from coorte.portable import typed

# Far above IBGE's largest: a state's mesh is some tens of megabytes.
MAX_UNZIPPED_BYTES = 1_000_000_000


def fetch_file(client: Client, address: str, read: Callable[[bytes], T]) -> T:
    """What the importer's `read` makes of it. A whole file that it refuses is neither asked for again nor kept."""
    body = client.get(address, _whole)
    try:
        return read(body)
    except ImportFault as fault:
        client.forget(address)
        raise MissingError(f"{address} could not be read: {fault}") from None


def by_hand(addresses: Sequence[str], into: Path) -> str:
    """How to bring in files that could not be downloaded, on lines of their own."""
    names = " ".join(address.rpartition("/")[2] for address in addresses)
    steps = ["Save with a browser:", *(f"  {address}" for address in addresses), "Then run:"]
    return "\n  ".join(["", *steps, f"  coorte import {names} --into {typed(into)}"])


def unzip(body: bytes) -> dict[str, bytes]:
    """The members by name. Raises ValueError if the archive is cut or damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if sum(member.file_size for member in members) > MAX_UNZIPPED_BYTES:
                raise ValueError(f"it unzips to more than {MAX_UNZIPPED_BYTES:,} bytes")
            return {member.filename: archive.read(member) for member in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise ValueError(error) from None


def _whole(body: bytes) -> bytes:
    """Raise ValueError on a file that was cut short, so that it is asked for again."""
    if body.startswith(b"PK"):
        unzip(body)
        return body
    try:
        CalamineWorkbook.from_filelike(io.BytesIO(body))
    except CalamineError as error:
        raise ValueError(error) from None
    return body
