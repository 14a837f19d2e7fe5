"""`coorte rates`: crude and age-standardised rates from a file of counts."""

import argparse
import io
import shutil
import sys
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from coorte.cli.options import DECIMAL_MARKS, Subcommands, add_warehouse, find_warehouse, pair
from coorte.cli.sql import TERMINAL_ROWS, write_csv
from coorte.rates.request import Request

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

BASIS = """
    select format(
        'rates per {:,} person-years; {}, ages {}; {} denominators; {}', rate_per,
        if(count(distinct sex) > 1, 'each sex', if(min(sex) = 'both', 'both sexes', min(sex) || 's')),
        age_from || coalesce('-' || age_to, '+'), if(denominators = 'official', 'official', 'Coorte''s'),
        coalesce('standard ' || max(standard_population), 'not standardised, for want of age groups')
    )
    from result group by rate_per, age_from, age_to, denominators
"""
ON_TERMINAL = """
    select area_code, name, concat_ws('-', year, nullif(last_year, year)) as year, sex, round(events, 1) as events,
        format('{:.1f} ({:.1f}-{:.1f})', crude_rate, crude_lower_95, crude_upper_95) as "crude (95%)",
        format('{:.1f} ({:.1f}-{:.1f})', standardised_rate, standardised_lower_95, standardised_upper_95)
            as "standardised (95%)",
        if(is_small_count, 'small count', '') as flag
    from result
"""


def register(subcommands: Subcommands) -> None:
    about = "crude and age-standardised rates from your counts: a table on a terminal, CSV when piped"
    parser = subcommands.add_parser("rates", help=about, description=about)
    add = parser.add_argument
    add(
        "file", type=Path, metavar="FILE", help="counts by area and year, and perhaps sex and age, as TabNet saves them"
    )
    add_warehouse(parser)
    either = parser.add_mutually_exclusive_group().add_argument
    either("--level", help="add the areas up to this level, such as state (default: as in the file)")
    either("--grouping", metavar="NAME", help="add them up to these groups, such as health_region")
    add("--by-sex", action="store_true", help="a row for each sex")
    add("--pool", action="store_true", help="one rate for all the years")
    add("--standard", default="who", metavar="NAME", help="who (default), segi, census, or a year's as census_2010")
    add("--official", action="store_true", help="use denominators scaled to the official totals")
    add("--per", type=int, default=Request.per, metavar="N", help="give rates per N people (default: 100000)")
    add("--missing", choices=("zero", "omit"), help="a town without a row had no events, or is left out of sums")
    add("--format", choices=("csv", "csv-br"), help="csv-br is for Brazilian Excel: semicolons and decimal commas")
    add = parser.add_argument_group(
        "who is counted", "Each picks rows, or settles what the file leaves open."
    ).add_argument
    add("--area", help="a code, abbreviation or name")
    add("--year", help="a year, or a range such as 2018-2022")
    add("--sex", choices=("female", "male", "both"), help="the sex of the counts and of their denominators")
    add("--ages", metavar="RANGE", help="their ages, such as 30-69, 60+ or 0")
    add = parser.add_argument_group("reading the file").add_argument
    for flag, metavar, meaning in (
        ("--column", "NAME=ROLE", "what a column is: count, code, name, state, year, sex, age, sum or ignore"),
        ("--only", "NAME=VALUE", "read only the rows with this value"),
        ("--match", "NAME=CODE", "the right code of an area's name or code"),
    ):
        add(flag, action="append", default=[], type=pair, metavar=metavar, help=meaning)
    add("--sheet", metavar="NAME", help="the sheet to read, by name or number")
    add("--encoding", metavar="NAME", help="the encoding of a text file, such as cp850")
    add("--decimal-mark", choices=DECIMAL_MARKS, help="how to read 10.351 and 10,351")
    add("--ignore-totals", action="store_true", help="go on where a total is not the sum of its parts")
    parser.set_defaults(handler=handle)


def handle(arguments: argparse.Namespace) -> None:
    from coorte.export.catalog import inert
    from coorte.export.connection import reading
    from coorte.importer import Options
    from coorte.rates.compute import compute_rates

    request = Request(**{field.name: getattr(arguments, field.name) for field in fields(Request)})
    options = Options(
        columns={name: role.lower() for name, role in arguments.column},
        only=dict(arguments.only),
        matches=dict(arguments.match),
        sheets=(arguments.sheet,) if arguments.sheet else (),
        encoding=arguments.encoding,
        decimal_mark=DECIMAL_MARKS.get(arguments.decimal_mark),
        ignore_totals=arguments.ignore_totals,
    )
    with reading(find_warehouse(arguments.out)) as connection:
        notes = compute_rates(connection, arguments.file, request, options)
        if arguments.format == "csv-br":
            write_brazilian_csv(connection)
        elif arguments.format or not sys.stdout.isatty():
            write_csv(connection.execute(f"select * replace ({inert('name')}) from result"))
        else:
            width = shutil.get_terminal_size().columns
            connection.sql(ON_TERMINAL).show(max_rows=TERMINAL_ROWS, max_width=width, null_value="")
        sys.stdout.flush()
        for note in (*connection.execute(BASIS).fetchall()[0], *notes):
            print(f"note: {note}", file=sys.stderr)


def write_brazilian_csv(connection: "DuckDBPyConnection") -> None:
    from coorte.export import brazilian_csv
    from coorte.export.catalog import Column

    columns = tuple(Column(name, kind, "") for name, kind, *_ in connection.execute("describe result").fetchall())
    lines = connection.execute(f"select {brazilian_csv.line(columns)} from result").fetchall()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    print("\ufeff" + ";".join(column.name for column in columns), *(line for (line,) in lines), sep="\r\n", end="\r\n")
