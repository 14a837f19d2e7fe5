"""Write files out of sight, and move them into place only when all are whole."""

import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from coorte.errors import CoorteError
from coorte.portable import scratch_folder


@contextmanager
def staged(folder: Path, superseded: Collection[str] = ()) -> Iterator[Path]:
    """Yield an empty folder whose files replace their namesakes in `folder` if the block ends without an error.

    The files of `folder` named in `superseded` then go too.
    """
    folder = folder.resolve()
    existing = next(path for path in (folder, *folder.parents) if path.exists())
    if not existing.is_dir():
        raise CoorteError(f"cannot write into {existing}: it is a file, not a folder")
    try:
        # On the target's own disk, where a move is atomic.
        with scratch_folder(existing, ".coorte-export-") as scratch:
            new, old = scratch / "new", scratch / "old"
            new.mkdir()
            old.mkdir()
            yield new
            if folder.exists():
                _swap(new, folder, old, superseded)
            else:
                folder.parent.mkdir(parents=True, exist_ok=True)
                new.rename(folder)
    except OSError as error:
        raise CoorteError(f"cannot write to {folder}: {error.strerror or error}. Nothing was changed") from error


def _swap(new: Path, folder: Path, old: Path, superseded: Collection[str]) -> None:
    names = sorted(path.name for path in new.iterdir())
    for name in names:
        if (folder / name).is_dir():
            raise CoorteError(f"cannot write {folder / name}: a folder has that name. Nothing was changed")
    leaving = sorted({*names, *superseded})
    try:
        for name in leaving:
            if os.path.lexists(folder / name):
                os.replace(folder / name, old / name)
            if name in names:
                os.replace(new / name, folder / name)
    except BaseException:
        # On Windows, a file that is open in Excel cannot be moved.
        for name in leaving:
            if os.path.lexists(old / name):
                os.replace(old / name, folder / name)
            elif name in names and not (new / name).exists():
                (folder / name).unlink()
        raise
