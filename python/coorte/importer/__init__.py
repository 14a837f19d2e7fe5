"""Read publishers' files into a data set. Other packages use only the names below, but `rates`, which shares the
readers.
"""

from coorte.importer.open.files import open_file
from coorte.importer.open.grid import Grid
from coorte.importer.open.grid import text as cell_text
from coorte.importer.options import INDICATORS, ImportFault, Options
from coorte.importer.pipeline import import_files
from coorte.importer.replies import (
    CROSSWALK,
    merge_indicators,
    read_electorate,
    read_heads,
    read_projection,
    read_tse_codes,
)

__all__ = [
    "CROSSWALK",
    "INDICATORS",
    "Grid",
    "ImportFault",
    "Options",
    "cell_text",
    "import_files",
    "merge_indicators",
    "open_file",
    "read_electorate",
    "read_heads",
    "read_projection",
    "read_tse_codes",
]
