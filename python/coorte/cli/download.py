"""`coorte download`: get the Brazilian data set from IBGE and the TSE."""

import argparse
import math
import sys
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from coorte.cli.options import Subcommands
from coorte.download import settings
from coorte.download.settings import Patience, Request
from coorte.ibge import BRAZIL

if TYPE_CHECKING:
    from coorte.download.holdings import Holdings

_FLAGS = {
    "--replace": "replace the data set in DIR; the old files are kept in a subfolder",
    "--refresh": "ask again for replies that are in the cache",
    "--allow-missing": "go on without the newest revision, or without a workbook or mesh that keeps failing",
    "--accept-totals": "go on if a census differs from its known total, or ages from theirs",
}


def register(subcommands: Subcommands) -> None:
    about = "get the Brazilian data set from IBGE and the TSE"
    parser = subcommands.add_parser("download", help=about, description=about)
    add = parser.add_argument
    add("--into", type=Path, required=True, metavar="DIR", help="folder of the data set")
    add("--state", action="append", default=[], metavar="UF", help="only this state, as SE or 28; may be repeated")
    for flag, help_ in _FLAGS.items():
        add(flag, action="store_true", help=help_)
    add("--cache", type=Path, metavar="DIR", help="keep the replies here, also after the download")
    tries = "further tries of a request (default: %(default)s)"
    add("--retries", type=_retries, default=Patience.retries, metavar="N", help=tries)
    silence = (
        f"longest silence of a server (default: {Patience.read_seconds:g}; {Patience.connect_seconds:g} to connect)"
    )
    add("--timeout", type=_seconds, metavar="SECONDS", help=silence)
    for service, default in settings.DEFAULT_ADDRESSES.items():
        add(f"--{service}-url", metavar="URL", help=f"default: ${settings.variable_for(service)}, or {default}")
    tse = f"default: ${settings.TSE_VARIABLE}, or {settings.DEFAULT_TSE_ADDRESS} if IBGE's addresses are the defaults"
    add("--tse-url", metavar="URL", help=tse)
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    from coorte.download.pipeline import download

    addresses = settings.resolve_addresses(
        api=arguments.api_url, files=arguments.files_url, meshes=arguments.meshes_url
    )
    request = Request(
        into=arguments.into,
        addresses=addresses,
        tse_address=settings.resolve_tse_address(arguments.tse_url, addresses),
        states=arguments.state,
        cache=arguments.cache,
        patience=Patience(
            retries=arguments.retries,
            connect_seconds=arguments.timeout or Patience.connect_seconds,
            read_seconds=arguments.timeout or Patience.read_seconds,
        ),
        replace=arguments.replace,
        refresh=arguments.refresh,
        allow_missing=arguments.allow_missing,
        accept_totals=arguments.accept_totals,
    )
    _summarise(*download(request), arguments.into)


def _summarise(held: "Holdings", replaced: Path | None, into: Path) -> None:
    states = {state.area_code for state in held.states}
    print(f"Wrote {len(states)} state(s) and {len(held.municipalities):,} municipalities into {into}.")
    for year, census in held.censuses.items():
        people = sum(census.total(area) for area in census.people if area in states or area == BRAZIL)
        print(f"  Census {year}: {people:,} people ({census.basis}, table {census.table})")
    if years := sorted({year for _, year in held.estimates}):
        print(f"  Estimates: {len(years)} year(s), from {years[0]} to {years[-1]}")
    print(f"  Projections: {', '.join(held.references.projections()) or 'none'}")
    print(f"  New municipalities: {len(held.first_years())}, {sum(map(bool, held.origins.values()))} of known origin")
    for name, rows in held.subjects.items():
        if counted := sorted({str(row["year"]) for row in rows}):
            print(f"  {name.replace('_', ' ').capitalize()}: {', '.join(counted)}")
    series = {(indicator, source, year) for _, year, indicator, _, source in held.indicators}
    for (indicator, source), own in groupby(sorted(series), key=lambda row: row[:2]):
        years = [row[2] for row in own]
        print(f"  {indicator.title()}: {len(years)} year(s), from {years[0]} to {years[-1]} ({source})")
    if any(indicator in ("births", "deaths") for indicator, *_ in series):
        print(
            "Births and deaths are the civil registry's. The model of yearly estimates was fitted on the Ministry of "
            "Health's (SINASC, SIM), which `coorte import` reads from TabNet. Two sources are never mixed in one ratio."
        )
    if replaced:
        print(f"The files that were replaced are in {replaced}.")
    sys.stdout.flush()
    for note in held.notes:
        print(f"warning: {note}", file=sys.stderr)
    for item in held.missing:
        print(f"missing: {item}", file=sys.stderr)
    print(f"Next: coorte run --data {into}")


def _retries(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 up")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= 86_400:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds above 0 and within a day")
    return seconds
