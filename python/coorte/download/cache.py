"""Replies kept on disk, so that a download goes on from where it stopped."""

import hashlib
import json
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple


class Receipt(NamedTuple):
    """A line of the manifest."""

    address: str
    retrieved: str
    bytes: int
    sha256: str


class Cache:
    """One file for each address: a line with its receipt, then the reply."""

    def __init__(self, folder: Path, lifetime: timedelta = timedelta.max) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self._lifetime = lifetime

    def load(self, address: str) -> tuple[Receipt, bytes] | None:
        try:
            line, _, body = self._path(address).read_bytes().partition(b"\n")
            receipt = Receipt(*json.loads(line))
            if datetime.now(UTC) - datetime.fromisoformat(receipt.retrieved) > self._lifetime:
                return None
        except (OSError, ValueError, TypeError):
            return None
        return (receipt, body) if receipt.sha256 == hashlib.sha256(body).hexdigest() else None

    def store(self, address: str, body: bytes) -> Receipt:
        now = datetime.now(UTC).isoformat(timespec="seconds")
        receipt = Receipt(address, now, len(body), hashlib.sha256(body).hexdigest())
        # A write that is cut short fails the checksum in `load`.
        self._path(address).write_bytes(json.dumps(receipt).encode() + b"\n" + body)
        return receipt

    def forget(self, address: str) -> None:
        self._path(address).unlink(missing_ok=True)

    def _path(self, address: str) -> Path:
        return self.folder / f"{hashlib.sha256(address.encode()).hexdigest()[:32]}.reply"
