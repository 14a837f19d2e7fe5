"""The `coorte` command.

Each subcommand is a module with `register(subcommands)`, which adds its parser and sets `handler`. A module imports
what is slow inside its handler, so that `--help` and the other subcommands do not wait for it.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from coorte import __version__
from coorte.cli import compare, download, explain, export, fit, import_, publish, rates, report, run, sql
from coorte.errors import CoorteError

SUBCOMMANDS = (download, import_, run, explain, sql, rates, report, export, publish, compare, fit)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="coorte", description="Population projections for Brazil, its states and its municipalities."
    )
    parser.add_argument("--version", action="version", version=f"coorte {__version__}")
    subcommands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for subcommand in SUBCOMMANDS:
        subcommand.register(subcommands)
    arguments = parser.parse_args(argv)

    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console that cannot show an accent must not fail a finished build.
        sys.stdout.reconfigure(errors="replace")
    try:
        arguments.handler(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has what it wanted (`| head`). Python flushes again at exit, so give it somewhere to write.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (CoorteError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    return 0
