"""`coorte export`: copy the marts to files, a workbook or PostgreSQL."""

import argparse

from coorte.cli.options import Subcommands, add_warehouse, find_warehouse

FILTERS = {
    "projection": ("ID", "a projection_id (default: all; in a workbook, the recommended one)"),
    "area": ("AREA", "a code, abbreviation or name; takes the area and every area inside it"),
    "level": ("LEVEL", "only areas of this level, such as state or municipality"),
    "grouping": ("NAME", "only groups of this grouping, such as health_region"),
    "group": ("GROUP", "a code, a name or GROUPING:CODE; takes the group and its areas"),
    "year": ("YEAR", "a year, or a range such as 2025-2030"),
    "table": ("TABLE", "a mart (default: all tables; in a workbook, sheets with the years across)"),
}


def register(subcommands: Subcommands) -> None:
    about = "copy the marts to Parquet, CSV, an Excel workbook or PostgreSQL"
    parser = subcommands.add_parser("export", help=about, description=about)
    parser.add_argument(
        "--to", required=True, metavar="TARGET", help="a folder, an .xlsx file or a postgresql:// address"
    )
    parser.add_argument(
        "--format",
        choices=("parquet", "csv", "csv-br"),
        help="of a folder's files (default: parquet); csv-br is for Brazilian Excel: semicolons and decimal commas",
    )
    parser.add_argument("--schema", metavar="NAME", help="the PostgreSQL schema to fill (default: coorte)")
    parser.add_argument(
        "--names",
        action=argparse.BooleanOptionalAction,
        help="add each area's name, level and state to the marts (default: in workbooks and csv-br only)",
    )
    add_warehouse(parser)
    filters = parser.add_argument_group("filters", "Repeat one, or separate its values with commas.")
    for name, (metavar, meaning) in FILTERS.items():
        filters.add_argument(f"--{name}", action="extend", type=_values, default=[], metavar=metavar, help=meaning)
    parser.set_defaults(handler=handle)


def _values(text: str) -> list[str]:
    return [value.strip() for value in text.split(",")]


def handle(arguments: argparse.Namespace) -> None:
    from coorte.export.filters import Filters
    from coorte.export.targets import export

    filters = Filters(**{f"{name}s": getattr(arguments, name) for name in FILTERS})
    warehouse = find_warehouse(arguments.out)
    outcome = export(warehouse, arguments.to, filters, arguments.format, arguments.schema, arguments.names)
    print(f"Exported to {outcome.target}")
    for name, rows in outcome.rows.items():
        print(f"  {name:<40}{rows:>12,} {'row' if rows == 1 else 'rows'}")
    for note in outcome.notes:
        print(f"note: {note}")
