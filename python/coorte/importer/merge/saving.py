"""Put several files into a folder, all or none."""

import os
import shutil
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from coorte.dataset.prepare import UNFINISHED_IMPORT


def save(files: list[Path], folder: Path) -> None:
    """The files are copied beside their places and then renamed. Until that ends, the old ones are kept."""
    if not files:
        return
    created = not folder.exists()
    staging = folder / f"{UNFINISHED_IMPORT}.new"
    try:
        for part in ("new", "old", "absent"):
            (staging / part).mkdir(parents=True)
        for file in files:
            target, new = folder / file.name, staging / "new" / file.name
            shutil.copyfile(file, new)
            with new.open("rb+") as written:
                os.fsync(written.fileno())
            if target.exists():
                shutil.copymode(target, new)
                shutil.copy2(target, staging / "old" / file.name)
            else:
                (staging / "absent" / file.name).touch()
        with _undisturbed():
            journal = staging.rename(folder / UNFINISHED_IMPORT)
            for file in files:
                os.replace(journal / "new" / file.name, folder / file.name)
            shutil.rmtree(journal.rename(staging))
    except BaseException:
        recover(folder)
        if created and folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()
        raise


def recover(folder: Path) -> None:
    """Undo an import that was killed between two renames, and clear what one killed earlier left."""
    journal, staging = folder / UNFINISHED_IMPORT, folder / f"{UNFINISHED_IMPORT}.new"
    shutil.rmtree(staging, ignore_errors=True)
    if journal.is_dir():
        for old in list((journal / "old").iterdir()):
            os.replace(old, folder / old.name)
        for absent in (journal / "absent").iterdir():
            (folder / absent.name).unlink(missing_ok=True)
        shutil.rmtree(journal.rename(staging))


@contextmanager
def _undisturbed() -> Iterator[None]:
    """Hold back Ctrl-C and a polite kill, where the system can."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
