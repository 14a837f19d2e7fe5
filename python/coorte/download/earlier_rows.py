"""Keep the indicators that a folder already has: those imported, and those that this download could not get."""

import pandas as pd

from coorte.download.folder import Folder
from coorte.errors import DatasetError
from coorte.importer import INDICATORS, merge_indicators
from coorte.portable import scratch_folder


def keep_earlier_rows(folder: Folder) -> list[str]:
    """Merge them into the staged file, where a new figure for the same row wins. Returns warnings."""
    if not any(path.name.lower() == f"{INDICATORS}.csv" for path in folder.path.iterdir()):
        return []
    areas, staged = folder.staged / "areas.csv", folder.staged / f"{INDICATORS}.csv"
    with scratch_folder(folder.work, "merge-") as scratch:
        merged = scratch / staged.name
        try:
            dropped = merge_indicators(folder.path, areas, pd.read_csv(staged, dtype={"area_code": str}), merged)
        except DatasetError as error:
            return [f"The earlier {staged.name} cannot be read, so its rows are only among the replaced files. {error}"]
        merged.replace(staged)
    if dropped:
        return [f"{dropped:,} earlier rows of {staged.name} are of other areas, and only among the replaced files."]
    return []
