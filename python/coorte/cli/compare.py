"""`coorte compare`: what changed between two warehouses."""

import argparse
import os
from pathlib import Path

from coorte.cli.explain import system_language
from coorte.cli.options import Subcommands, add_out, find_warehouse
from coorte.errors import CoorteError
from coorte.explain.texts import LANGUAGES


def register(subcommands: Subcommands) -> None:
    about = "show what changed between two releases: inputs, figures and FPM brackets"
    parser = subcommands.add_parser("compare", help=about, description=about)
    add = parser.add_argument
    add("old", metavar="OLD", help="the earlier warehouse, its folder, or the name of a release kept in --out")
    add("new", metavar="NEW", help="the later one")
    add_out(parser)
    add("--projection", default="current", metavar="ID", help="a projection_id (default: current)")
    add("--area", help="a code, abbreviation or name; takes the area and every area inside it")
    add("--year", help="a year, or a range such as 2025-2030 (default: all)")
    add("--top", type=int, default=5, metavar="N", help="how many areas to list (default: 5)")
    add("--language", choices=LANGUAGES, help="English or Portuguese (default: as your system)")
    add("--to", type=Path, metavar="FILE", help="also save a row for each area and year, as .csv, .parquet or .xlsx")
    add("--format", choices=("csv", "csv-br"), help="csv-br is for Brazilian Excel: semicolons and decimal commas")
    parser.set_defaults(handler=handle)


def _find(text: str, out: Path) -> Path:
    from coorte.build.output import Output
    from coorte.build.releases import latest_folder, numbered_folder

    path, releases = Path(text), Output(out).releases
    # Unlike Path.exists, this takes a name that is too long for a file.
    if os.path.exists(path):
        return find_warehouse(path)
    if kept := latest_folder(releases, text) or numbered_folder(releases, text):
        return find_warehouse(kept)
    names = ", ".join(sorted(folder.name for folder in releases.glob("*"))) or "none"
    raise CoorteError(f"no warehouse at {text}, and no release of that name in {releases}, which has {names}")


def handle(arguments: argparse.Namespace) -> None:
    from coorte.compare.figures import compare_figures
    from coorte.compare.prose import Account
    from coorte.compare.release import Release
    from coorte.compare.table import save_table
    from coorte.export.connection import reading

    if arguments.top < 1:
        raise CoorteError(f"--top must be 1 or more, not {arguments.top}")
    paths = _find(arguments.old, arguments.out), _find(arguments.new, arguments.out)
    # Views name their catalog `warehouse`, so each file needs a connection of its own.
    with reading(paths[0]) as first, reading(paths[1]) as second:
        old, new = Release(first, paths[0], arguments.projection), Release(second, paths[1], arguments.projection)
        compare_figures(old, new, arguments.area, arguments.year)
        lines = Account(old, new, arguments.top, arguments.language or system_language()).lines()
        if arguments.to:
            save_table(old, new, arguments.to.expanduser(), arguments.format, lines)
    print(*lines, sep="\n")
