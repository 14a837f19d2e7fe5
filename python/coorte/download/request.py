"""What the user asks of a download."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from coorte.download.settings import Addresses, Patience

Step = tuple[str, Callable[[], None]]


@dataclass(frozen=True)
class Request:
    into: Path
    addresses: Addresses
    states: Sequence[str] = ()
    cache: Path | None = None
    patience: Patience = field(default_factory=Patience)
    replace: bool = False
    refresh: bool = False
    allow_missing: bool = False
    accept_totals: bool = False
    tse_address: str | None = None
