"""The output folder: what is where, and how a finished build replaces the last one."""

import shutil
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from coorte.build.publish import check_replaceable, flush, replace, replace_warehouse
from coorte.build.releases import free_folder
from coorte.errors import CoorteError
from coorte.portable import new_folder, typed

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# Views carry the name of their catalog, which is the file's, so a warehouse has this name wherever it is built.
WAREHOUSE = "warehouse.duckdb"
REPORT_FILES = "files-" + "[0-9a-f]" * 8
FLUSH_SECONDS = 2
# A project that has Coorte as a package names the schema its own way.
MARTS = """
    select replace(schema_name, '"', '""') from duckdb_schemas()
    where schema_name = 'marts'
        or schema_name in (select schema_name from duckdb_tables() where table_name = 'dim_dataset')
    order by schema_name = 'marts' desc, schema_name limit 1
"""


class Output:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.warehouse = folder / WAREHOUSE
        self.quality = folder / "quality"
        self.report = folder / "report"
        self.log = folder / "logs" / "dbt.log"
        self.failed = folder / "failed-build"
        self.unpublished = folder / "finished-build"
        self.releases = folder / "releases"
        self._private = folder / ".coorte"
        self.dbt_target = self._private / "target"
        self.bytecode = self._private / "bytecode"

    def read(self) -> "DuckDBPyConnection":
        return read_warehouse(self.warehouse)

    @contextmanager
    def draft(self, release: str | None = None) -> Iterator["Output"]:
        """Lock the folder and yield an empty one inside it, which is published if the block ends without an error."""
        above = Output(self.folder.resolve().parent.parent)
        if self.folder.resolve().parent == above.releases and self.warehouse.exists() and above.warehouse.exists():
            raise CoorteError(f"{self.folder} keeps a named release, which a run would replace: give another --out")
        with self._workspace() as draft:
            check_replaceable(self.warehouse)
            if release and self.releases.exists() and not self.releases.is_dir():
                raise CoorteError(f"{self.releases} is a file, where releases are kept: move it, or give another --out")
            try:
                yield draft
            except CoorteError:
                _keep(draft, self.failed)
                raise
            if release:
                self._keep_release(draft, release)
            self._publish(draft)

    @contextmanager
    def report_draft(self) -> Iterator[Path]:
        """The same for the report alone."""
        _require(self.warehouse)
        with self._workspace() as draft:
            yield draft.report
            self._publish_report(draft)

    @contextmanager
    def _workspace(self) -> Iterator["Output"]:
        from filelock import FileLock, Timeout

        if self.folder.exists() and not self.folder.is_dir():
            raise CoorteError(f"--out {self.folder} is a file, not a folder")
        if self.report.exists() and not self.report.is_dir():
            raise CoorteError(
                f"{self.report} is a file, where the report's folder goes: move it, or give another --out"
            )
        if "?" in str(self.folder.resolve()):
            raise CoorteError(f"DuckDB cannot write to a path with `?` in it: {self.folder.resolve()}")
        self._private.mkdir(parents=True, exist_ok=True)
        try:
            held = FileLock(self._private / "lock").acquire(blocking=False)
        except Timeout:
            raise CoorteError(f"another run is writing to {self.folder}: wait for it, or give another --out") from None
        with held:
            draft = Output(self._private.absolute() / "draft")
            _remove(draft.folder)  # Left by a run that was killed.
            draft.folder.mkdir()
            try:
                yield draft
            finally:
                _remove(draft.folder)

    def _keep_release(self, draft: "Output", release: str) -> None:
        """A copy and not a link, since a program may write to the warehouse. It appears whole, or not at all."""
        copy = Output(draft.folder / "release")
        try:
            copy.folder.mkdir()
            shutil.copyfile(draft.warehouse, copy.warehouse)
            flush(copy.warehouse)
            self.releases.mkdir(exist_ok=True)
            replace(copy.folder, free_folder(self.releases, release))
        except OSError as error:
            raise CoorteError(
                f"the build is finished, but no copy of it could be put in {self.releases} ({error.strerror})."
                f" It is kept in {_keep(draft, self.unpublished, draft.report)}"
            ) from error

    def _publish(self, draft: "Output") -> None:
        # A draft is written without waiting for the disk, and must outlive a power cut once it has replaced the last.
        flush(draft.warehouse)
        self.quality.mkdir(exist_ok=True)
        try:
            replace_warehouse(draft.warehouse, self.warehouse)
            for page in draft.quality.iterdir():
                replace(page, self.quality / page.name)
            if draft.report.exists():
                self._publish_report(draft)
        except OSError as error:
            is_whole = draft.warehouse.exists()
            kept = _keep(draft, self.unpublished, draft.report)
            raise CoorteError(
                f"the build is finished, but {error.filename2 or self.warehouse} could not be replaced"
                f" ({error.strerror}). {'It is' if is_whole else 'The warehouse is in place, and the rest is'} kept in"
                f" {kept}.\nClose the program that has the file open, then move that folder's content to {self.folder}"
                + (f", or use it where it is, with --out {typed(kept)}" if is_whole else "")
            ) from error
        for folder in (self.failed, self.unpublished):
            shutil.rmtree(folder, ignore_errors=True)

    def _publish_report(self, draft: "Output") -> None:
        """Each report's files have a folder of their own, so replacing the page swaps the whole site in one step."""
        self.report.mkdir(exist_ok=True)
        old = list(self.report.glob(REPORT_FILES))
        for files in draft.report.glob(REPORT_FILES):
            replace(files, self.report / files.name)
        replace(draft.report / "index.html", self.report / "index.html")
        for files in old:
            shutil.rmtree(files, ignore_errors=True)


def read_warehouse(path: Path) -> "DuckDBPyConnection":
    """A read-only connection that can reach no other file, with the marts on its search path."""
    import duckdb

    _require(path)
    try:
        config: dict[str, Any] = {"enable_external_access": False, "autoinstall_known_extensions": False}
        connection = duckdb.connect(path.absolute(), read_only=True, config=config)
        connection.execute("set enable_progress_bar = false")
        # A build that failed early has no marts, and is still worth looking into.
        for (schema,) in connection.execute(MARTS).fetchall():
            connection.execute("set search_path = ?", [f'"{schema}",main'])
    except duckdb.Error as error:
        raise CoorteError(f"cannot open {path}: {error}") from error
    return connection


def _require(warehouse: Path) -> None:
    if not warehouse.is_file():
        raise CoorteError(f"no warehouse at {warehouse}: build it with `coorte run`, or give --out")


def _keep(draft: Output, folder: Path, *more: Path) -> Path:
    """Move a draft's results to `folder`, or beside it if the last one there is open too."""
    shutil.rmtree(folder, ignore_errors=True)
    if folder.exists():
        folder = new_folder(folder.parent, f"{folder.name}-")
    for path in (*draft.folder.glob(f"{WAREHOUSE}*"), draft.quality, *more):
        if path.exists():
            folder.mkdir(exist_ok=True)
            path.rename(folder / path.name)
    return folder


@contextmanager
def flushing(path: Path) -> Iterator[None]:
    """Keep sending a growing file to the disk, so that little is left to wait for when it is published."""
    ended = threading.Event()

    def keep_flushing() -> None:
        while not ended.wait(FLUSH_SECONDS):
            # It may not exist yet, and Windows opens no file that DuckDB has open.
            with suppress(FileNotFoundError, PermissionError):
                flush(path)

    with ThreadPoolExecutor(1) as background:
        flushed = background.submit(keep_flushing)
        try:
            yield
        finally:
            ended.set()
        # Linux reports a failed write only once, so the last flush would not see it.
        flushed.result()


def _remove(folder: Path) -> None:
    if folder.exists():
        shutil.rmtree(folder)
