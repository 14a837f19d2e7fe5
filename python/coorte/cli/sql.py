"""`coorte sql`: query the warehouse."""

import argparse
import csv
import io
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from coorte.cli.options import DECIMAL_MARKS, Subcommands, add_warehouse, find_warehouse
from coorte.errors import CoorteError

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

TERMINAL_ROWS = 100


def register(subcommands: Subcommands) -> None:
    about = "query the warehouse: a table on a terminal, CSV when piped"
    parser = subcommands.add_parser("sql", help=about, description=about)
    query = parser.add_mutually_exclusive_group(required=True)
    query.add_argument("query", nargs="?", metavar="QUERY", help="one read-only query; marts need no schema")
    query.add_argument("--file", type=Path, metavar="FILE", help="read the query from this file; - is standard input")
    add_warehouse(parser)
    files = parser.add_argument_group("your own files")
    files.add_argument(
        "--table",
        action="append",
        default=[],
        metavar="[NAME=]FILE",
        help="a CSV, xlsx (FILE#SHEET) or Parquet file as a table, by default named after it; may be repeated",
    )
    files.add_argument("--decimal-mark", choices=DECIMAL_MARKS, help="how to read 10.351 and 10,351")
    files.add_argument("--encoding", metavar="NAME", help="the encoding of text files, such as cp850")
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    import duckdb

    from coorte.build.output import read_warehouse
    from coorte.query.statement import EXPLAIN, as_typed, from_file, read_only_query
    from coorte.rates.macro import add_rates_for

    text = from_file(arguments.file) if arguments.file else as_typed(arguments.query)
    with read_warehouse(find_warehouse(arguments.out)) as connection:
        try:
            query = read_only_query(connection, text)
            add_rates_for(connection, query)
            if arguments.table:
                add_files(connection, arguments)
            if not sys.stdout.isatty():
                write_csv(connection.execute(query))
            elif EXPLAIN.match(query):
                print(*(plan for _, plan in connection.execute(query).fetchall()), sep="\n")
            else:
                connection.sql(query).show(max_rows=TERMINAL_ROWS, max_width=shutil.get_terminal_size().columns)
        except duckdb.Error as error:
            raise CoorteError(str(error)) from error


def add_files(connection: "DuckDBPyConnection", arguments: argparse.Namespace) -> None:
    from coorte.importer import Options
    from coorte.query.files import add_tables

    mark = DECIMAL_MARKS.get(arguments.decimal_mark)
    for note in add_tables(connection, arguments.table, Options(encoding=arguments.encoding, decimal_mark=mark)):
        print(f"note: {note}", file=sys.stderr)


def write_csv(result: "DuckDBPyConnection") -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(column[0] for column in result.description)
    while rows := result.fetchmany(10_000):
        writer.writerows(rows)
