"""`coorte publish`: a workbook, tidy files and a method note."""

import argparse
from pathlib import Path

from coorte.cli.options import Subcommands, add_warehouse, find_warehouse
from coorte.explain.texts import LANGUAGES


def register(subcommands: Subcommands) -> None:
    about = "write a workbook, tidy CSV files and a method note, in whole numbers"
    parser = subcommands.add_parser("publish", help=about, description=about)
    parser.add_argument("--to", required=True, type=Path, metavar="DIR", help="the folder to write them in")
    place = parser.add_mutually_exclusive_group()
    place.add_argument("--area", metavar="AREA", help="a code, abbreviation or name (default: every area)")
    place.add_argument("--group", metavar="GROUP", help="a group of areas: a code, a name or GROUPING:CODE")
    about = "English or Portuguese (default: Portuguese for a Brazilian data set)"
    parser.add_argument("--language", "--lang", choices=LANGUAGES, help=about)
    add_warehouse(parser)
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    from coorte.publication.write import publish

    warehouse = find_warehouse(arguments.out)
    outcome = publish(warehouse, arguments.to.expanduser(), arguments.language, arguments.area, arguments.group)
    print(f"Published {outcome.target}")
    for name, rows in outcome.rows.items():
        print(f"  {name:<40}{rows:>12,} {'row' if rows == 1 else 'rows'}" if rows else f"  {name}")
    for note in outcome.notes:
        print(f"note: {note}")
