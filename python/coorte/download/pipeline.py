"""A download from start to end: gather, write aside, check as `coorte run` would, move in."""

import shutil
import sys
from contextlib import closing
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tqdm import tqdm

from coorte.dataset import prepare_seeds
from coorte.download.areas import choose_states
from coorte.download.cache import Cache
from coorte.download.client import Client
from coorte.download.errors import DownloadError, ForbiddenError, MissingError, UnavailableError
from coorte.download.folder import Folder
from coorte.download.gather import Gatherer
from coorte.download.holdings import Holdings
from coorte.download.manifest import write_manifest
from coorte.download.settings import Request, Step
from coorte.download.workbooks import POPULATION
from coorte.errors import CoorteError, DatasetError

# The folder's own cache stays while anything is missing, and must not hide what has been published since.
_RESUMABLE_FOR = timedelta(days=7)
_IMPORT = "Files that you already have can be read with `coorte import FILE... --into DIR`."


def download(request: Request) -> tuple[Holdings, Path | None]:
    """What was gathered, and the folder that holds the files it replaced, if any."""
    holdings = Holdings(choose_states(request.states))
    folder = Folder(request.into)
    with folder.claim(replace=request.replace):
        cache = Cache(request.cache) if request.cache else Cache(folder.cache, _RESUMABLE_FOR)
        with closing(Client(cache, request.patience, _say, refresh=request.refresh)) as client:
            steps = Gatherer(request, client, holdings).steps()
            steps += [
                ("Writing", lambda: holdings.write(folder)),
                ("Checking", lambda: _check(folder, holdings, request)),
            ]
            try:
                _run(steps)
            except CoorteError as error:
                raise DownloadError(f"{error}\nNo data set was written. {_advice(error, client)}") from None
        write_manifest(folder, holdings, client.receipts.values())
        replaced = folder.publish()
        if not holdings.missing:
            shutil.rmtree(folder.cache, ignore_errors=True)
    return holdings, replaced


def _run(steps: list[Step]) -> None:
    """A bar on a terminal; elsewhere a line for each kind of step."""
    bar_format = "{percentage:3.0f}% |{bar:25}| {n}/{total} {elapsed} {desc}"
    said = ""
    with tqdm(steps, bar_format=bar_format, disable=None, leave=False) as bar:
        for label, step in bar:
            bar.set_description_str(label)
            if bar.disable and (kind := label.partition(",")[0]) != said:
                _say(said := kind)
            step()


def _say(message: str) -> None:
    tqdm.write(message, file=sys.stderr)


def _check(folder: Folder, holdings: Holdings, request: Request) -> None:
    """Rows of a workbook or of an optional table that break the rules cost their own file, not the censuses."""
    try:
        with TemporaryDirectory(dir=folder.work) as scratch:
            holdings.notes += prepare_seeds(folder.staged, Path(scratch))
    except DatasetError as error:
        tables: dict[str, list[Any]] = {**holdings.references.tables, **holdings.subjects}
        faults = str(error).partition("\nWarning: ")[0]
        broken = [name for name, parts in tables.items() if parts and f"{name}.csv" in faults]
        if not broken:
            raise
        if POPULATION in broken and not request.allow_missing:
            raise DownloadError(
                f"{error}\nTo go on without the revisions, which `current` needs, add --allow-missing."
            ) from None
        for name in broken:
            tables[name].clear()
        holdings.missing.append(f"The rows of {', '.join(broken)}, which break the rules of a data set. {error}")
        holdings.write(folder)
        _check(folder, holdings, request)


def _advice(error: CoorteError, client: Client) -> str:
    if isinstance(error, UnavailableError):
        return f"The same command goes on from here. {_IMPORT}" if client.receipts else _IMPORT
    if isinstance(error, ForbiddenError):
        return f"A firewall, or the server's own, may bar scripts from this network. {_IMPORT}"
    if isinstance(error, MissingError):
        return f"IBGE may have moved this service. {_IMPORT}"
    return "Replies already received are reused; --refresh asks for them again."
