"""`coorte explain`: one town's figure, step by step."""

import argparse
import locale
import os

from coorte.cli.options import Subcommands, add_warehouse, find_warehouse
from coorte.explain.texts import LANGUAGES


def register(subcommands: Subcommands) -> None:
    about = "show how one town's figure follows from its census count"
    parser = subcommands.add_parser("explain", help=about, description=about)
    parser.add_argument("area", metavar="AREA", help="a code or a name, such as 2303600, Catarina or 'Bom Jesus (PI)'")
    parser.add_argument("--year", type=int, metavar="YEAR", help="a year of the projection current (default: this one)")
    parser.add_argument("--language", choices=LANGUAGES, help="English or Portuguese (default: as your system)")
    add_warehouse(parser)
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    from coorte.build.output import read_warehouse
    from coorte.explain.facts import read_facts
    from coorte.explain.prose import explanation

    with read_warehouse(find_warehouse(arguments.out)) as connection:
        facts = read_facts(connection, arguments.area, arguments.year)
    print(*explanation(facts, arguments.language or system_language()), sep="\n")


def system_language() -> str:
    """Windows sets no LANG, and names its locale `Portuguese_Brazil`."""
    name = os.environ.get("LC_ALL") or os.environ.get("LANG") or locale.getlocale()[0] or ""
    return "pt" if name.lower().startswith(("pt", "portuguese")) else "en"
