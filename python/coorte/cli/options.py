"""Options that several subcommands share."""

import argparse
import os
import sys
from pathlib import Path
from typing import TypeAlias

Subcommands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

DECIMAL_MARKS = {"point": ".", "comma": ","}


def add_out(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path("output"), metavar="DIR", help="folder of the warehouse (default: output)"
    )


def add_warehouse(parser: argparse.ArgumentParser) -> None:
    """For a command that only reads."""
    about = "the warehouse, or its folder (default: output, or else the file that plain dbt wrote)"
    parser.add_argument("--out", type=Path, metavar="PATH", help=about)


def find_warehouse(out: Path | None) -> Path:
    from coorte.build.output import WAREHOUSE
    from coorte.portable import typed

    if out is not None:
        return out if out.is_file() or (out.suffix == ".duckdb" and not out.is_dir()) else out / WAREHOUSE
    usual, of_dbt = Path("output", WAREHOUSE), Path(os.environ.get("COORTE_WAREHOUSE") or WAREHOUSE)
    if not of_dbt.is_file():
        return usual
    if not usual.is_file():
        return of_dbt
    if of_dbt.stat().st_mtime > usual.stat().st_mtime:
        print(f"note: reading {usual}; for dbt's warehouse, which is newer, add --out {typed(of_dbt)}", file=sys.stderr)
    return usual


def pair(text: str) -> tuple[str, str]:
    name, _, code = text.rpartition("=")
    if not name or not code:
        raise argparse.ArgumentTypeError("write it with an equals sign, as 'Bom Jesus=2201903' or 'qtd=population'")
    return name.strip(), code.strip()
