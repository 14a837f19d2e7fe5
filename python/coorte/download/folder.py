"""The data set's folder: files are written aside and moved in only when all of them are there and sound."""

import csv
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

from filelock import FileLock, Timeout

from coorte.dataset.topology import BOUNDARIES
from coorte.download.errors import DownloadError
from coorte.portable import new_folder

MANIFEST = "manifest.json"
# Without areas.csv a folder is no data set, so it is the first to go and the last to come.
FILES = (
    "areas.csv",
    "census.csv",
    "census_totals.csv",
    "area_changes.csv",
    "reference_estimates.csv",
    "reference_projections.csv",
    "reference_indicators.csv",
    "fertility_rates.csv",
    "life_tables.csv",
    "symptomatic_indicators.csv",
    "households.csv",
    "household_heads.csv",
    "urban_population.csv",
    "dataset.csv",
    BOUNDARIES,
    MANIFEST,
)


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.work = path / ".download"
        self.cache = self.work / "cache"
        self.staged = self.work / "staged"

    @contextmanager
    def claim(self, *, replace: bool) -> Iterator[None]:
        if self.path.exists() and not self.path.is_dir():
            raise DownloadError(f"{self.path} is a file; --into needs a folder.")
        if not replace and (present := self._present()):
            raise DownloadError(
                f"{self.path} already holds {', '.join(path.name for path in present)}. "
                "Choose another folder, or add --replace."
            )
        self.work.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self.work / "lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            raise DownloadError(f"Another download is writing into {self.path}.") from None
        try:
            shutil.rmtree(self.staged, ignore_errors=True)
            self.staged.mkdir()
            yield
        finally:
            shutil.rmtree(self.staged, ignore_errors=True)
            lock.release()
            with suppress(OSError):
                if self.cache.exists():
                    self.cache.rmdir()
                Path(lock.lock_file).unlink(missing_ok=True)
                self.work.rmdir()

    def write_csv(self, name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        with (self.staged / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(header)
            writer.writerows(rows)

    def publish(self) -> Path | None:
        """Move the staged files in. Returns the folder that now holds the files they replaced, if any."""
        backup = None
        if present := self._present():
            backup = new_folder(self.path, f"replaced-{datetime.now(UTC):%Y-%m-%d}-")
            for path in present:
                path.replace(backup / path.name)
        for name in reversed(FILES):
            if (self.staged / name).exists():
                (self.staged / name).replace(self.path / name)
        return backup

    def _present(self) -> list[Path]:
        paths = self.path.iterdir() if self.path.exists() else ()
        return sorted((path for path in paths if path.name.lower() in FILES), key=lambda p: FILES.index(p.name.lower()))
