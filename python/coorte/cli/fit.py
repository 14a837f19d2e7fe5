"""`coorte fit`: refit the recommended projection."""

import argparse
import sys
from pathlib import Path

from coorte.cli.options import Subcommands, add_warehouse, find_warehouse
from coorte.errors import CoorteError


def register(subcommands: Subcommands) -> None:
    about = "refit the parameters and intervals of `current` to the warehouse's latest backtest"
    parser = subcommands.add_parser("fit", help=about, description=about)
    parser.add_argument(
        "--into",
        type=Path,
        required=True,
        metavar="DIR",
        help="data set in which the files of parameters and errors are written or replaced",
    )
    add_warehouse(parser)
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    import duckdb

    from coorte.build.output import read_warehouse
    from coorte.fit.backtest import scores_one_parent
    from coorte.fit.write import write_fit
    from coorte.quality.verdict import IN_SAMPLE

    warehouse = find_warehouse(arguments.out)
    with read_warehouse(warehouse) as connection:
        try:
            is_in_sample = scores_one_parent(connection)
            names, is_settled = write_fit(connection, arguments.into)
        except duckdb.Error as error:
            cause = str(error).splitlines()[0]
            raise CoorteError(
                f"cannot fit to {warehouse}, which is not a finished warehouse of Coorte's: build one with "
                f"`coorte run`, or give --out ({cause})"
            ) from error
    print(f"Wrote {', '.join(names[:-1])} and {names[-1]} into {arguments.into}.")
    if is_settled:
        print("The parameters are those that the warehouse was built with, so the errors are theirs.")
    else:
        print(
            "The parameters changed, and the errors are still the old ones'. Run `coorte run` and `coorte fit` again."
        )
    if is_in_sample:
        print(
            f"warning: {IN_SAMPLE}. A smaller error in the next run does not show that this fit is better. To go back, "
            "delete those files.",
            file=sys.stderr,
        )
