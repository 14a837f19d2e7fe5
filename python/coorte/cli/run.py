"""`coorte run`: build and check the warehouse."""

import argparse
import gc
import os
import sys
from pathlib import Path

from coorte.cli.options import Subcommands, add_out
from coorte.errors import CoorteError


def register(subcommands: Subcommands) -> None:
    about = "build and check OUT/warehouse.duckdb"
    parser = subcommands.add_parser("run", help=about, description=about)
    parser.add_argument("--data", type=Path, metavar="DIR", help="folder of the data set (default: a synthetic demo)")
    add_out(parser)
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="ID",
        help="build this projection, its variants and what they need, keeping the others in OUT; may be repeated",
    )
    parser.add_argument(
        "--horizon",
        type=int,
        metavar="YEAR",
        help="the last year of current and all that goes with it (default: that of dataset.csv, or 25 years on)",
    )
    parser.add_argument(
        "--release", type=_name, metavar="NAME", help="name these figures, and keep a copy of them in OUT/releases"
    )
    parser.add_argument(
        "--threads",
        type=int,
        default=os.environ.get("COORTE_THREADS") or None,
        metavar="N",
        help="DuckDB's threads (default: COORTE_THREADS, or one per core)",
    )
    parser.add_argument(
        "--memory-limit",
        default=os.environ.get("COORTE_MEMORY_LIMIT") or None,
        metavar="SIZE",
        help="memory past which DuckDB spills to disk, such as 2GB (default: COORTE_MEMORY_LIMIT, or to suit the data)",
    )
    parser.add_argument("--verbose", action="store_true", help="list every projection, note and finding at the end")
    parser.set_defaults(handler=handle)


def _name(text: str) -> str:
    name = " ".join(text.split())
    if not name.isprintable() or not any(map(str.isalnum, name)):
        raise argparse.ArgumentTypeError("a name is printable text with a letter or digit, such as 'Revisão 2026'")
    return name


def handle(arguments: argparse.Namespace) -> None:
    # Not even the next two imports may write outside --out.
    sys.dont_write_bytecode = True
    from coorte.build.confinement import confine_bytecode
    from coorte.build.output import Output

    output = Output(arguments.out)
    confine_bytecode(output.bytecode)
    # Great Expectations and a map's JSON make millions of objects that stay, which the collector would keep visiting.
    gc.set_threshold(200_000)

    import duckdb

    from coorte.build.limits import Limits
    from coorte.build.pipeline import build_warehouse
    from coorte.cli.progress import Progress
    from coorte.cli.summary import summarize

    limits = Limits(arguments.threads, arguments.memory_limit)
    given = {name: str(value) for name in ("horizon", "release") if (value := getattr(arguments, name)) is not None}
    with Progress(sys.stderr) as progress:
        try:
            warnings = build_warehouse(arguments.data, output, limits, progress, arguments.only, given)
        except duckdb.Error as error:
            # A full disk or too little memory, in the steps outside dbt.
            raise CoorteError(f"the build failed: {error}") from error
    print(summarize(output, warnings, progress.elapsed, verbose=arguments.verbose))
    gc.freeze()
