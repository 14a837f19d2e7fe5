"""`coorte import`: read publishers' files into a data set."""

import argparse
from datetime import date
from functools import partial
from pathlib import Path

from coorte.cli.options import DECIMAL_MARKS, Subcommands, pair
from coorte.errors import CoorteError


def register(subcommands: Subcommands) -> None:
    about = "read SIDRA, DATASUS, IBGE, TSE or plain tables into a data set"
    parser = subcommands.add_parser("import", help=about, description=about)
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="CSV, xls, xlsx, ods, JSON, DBF or Parquet, zipped or not")
    add("--into", type=Path, required=True, metavar="DIR", help="folder of the data set; it is made if need be")
    add("--dry-run", action="store_true", help="show how each title and column is read, and write nothing")
    conflict = parser.add_mutually_exclusive_group().add_argument
    for action, text in (("replace", "take the new figures"), ("keep", "keep the data set's figures")):
        conflict(f"--{action}", dest="on_conflict", action="store_const", const=action, help=f"in a conflict, {text}")
    add = parser.add_argument_group("what the files leave open").add_argument
    kinds = ("census", "estimate", "projection", "households", "heads", "urban")
    add("--as", dest="kind", choices=kinds, help="what a table of population is, or what else a table counts")
    add("--year", type=int, help="the year of a table that gives none; in a table of several, the one to import")
    add("--date", type=date.fromisoformat, metavar="YYYY-MM-DD", help="the reference date of that year's census")
    add("--area", metavar="CODE", help="the area of a table that names none")
    repeated, pairs = partial(add, action="append", default=[]), partial(add, action="append", default=[], type=pair)
    pairs("--match", metavar="NAME=CODE", help="the right code of an area's name or code")
    repeated("--sheet", metavar="NAME", help="read only this sheet, by name or number")
    roles = "code, name, state, parent, level, year, sex, age, population, sum, ignore, or a heading such as 'male 0-4'"
    pairs("--column", metavar="NAME=ROLE", help=f"what a column is: {roles}")
    pairs("--only", metavar="NAME=VALUE", help="read only the rows with this value")
    repeated("--ignore-title", metavar="TEXT", help="a title with this text leaves nobody out")
    sexes = "the sex of a table that gives none; once for all files, or once for each"
    repeated("--sex", choices=("male", "female", "both"), help=sexes)
    add("--na-as-zero", action="store_true", help="read NA and empty cells as zero")
    add("--source", metavar="NAME", help="the name of an estimate, projection or other source, such as ibge2024")
    add("--basis", choices=("count", "sample", "fitted"), help="how a census's figures were obtained")
    add("--encoding", metavar="NAME", help="the encoding of text files, such as cp850 or mac-roman")
    add("--decimal-mark", choices=DECIMAL_MARKS, help="how to read 10.351 and 10,351")
    add("--date-order", choices=("dmy", "mdy"), help="how to read 01/07/2015")
    totals = "go on where a total is not the sum of its parts, or is far from what is known"
    add("--ignore-totals", action="store_true", help=totals)
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    from coorte.importer import Options, import_files
    from coorte.text.subjects import SUBJECTS

    options = Options(
        kind=None if arguments.kind in SUBJECTS else arguments.kind,
        subject=SUBJECTS.get(arguments.kind),
        year=arguments.year,
        reference_date=arguments.date,
        area=arguments.area,
        source=arguments.source,
        basis=arguments.basis,
        encoding=arguments.encoding,
        decimal_mark=DECIMAL_MARKS.get(arguments.decimal_mark),
        date_order=arguments.date_order,
        on_conflict=arguments.on_conflict,
        ignore_totals=arguments.ignore_totals,
        matches=dict(arguments.match),
        sheets=tuple(arguments.sheet),
        columns={name: role.lower() for name, role in arguments.column},
        only=dict(arguments.only),
        ignored_titles=tuple(arguments.ignore_title),
        sexes=tuple(arguments.sex),
        na_as_zero=arguments.na_as_zero,
        dry_run=arguments.dry_run,
    )
    try:
        result = import_files(arguments.files, arguments.into, options)
    except CoorteError as error:
        raise CoorteError(f"{error}\nNothing was imported.") from None
    for reading in result.readings:
        print(f"{reading.label}: {reading.family}")
        notes = (f"note: {note}" for note in reading.notes)
        for line in (*(reading.account if arguments.dry_run else ()), *reading.outcomes, *notes):
            print(f"  {line}")
    if result.new_areas:
        print(f"areas.csv: {result.new_areas:,} added")
    for warning in result.warnings:
        print(f"warning: {warning}")
    if not result.written:
        print(f"Nothing changed in {arguments.into}.")
    else:
        print(f"{'Would write' if arguments.dry_run else 'Wrote'} {', '.join(result.written)} in {arguments.into}.")
    if not result.has_census:
        print("The data set still lacks a census by sex and age, which `coorte run` needs.")
