"""A file saved by a spreadsheet gives the same rows as a clean one."""

import re
from datetime import date

import pyarrow as pa
import pytest

from coorte.text.dates import infer_date_order
from coorte.text.numbers import parse_numbers

DAY = date(2010, 8, 1)
CENSUS = [
    ("1100015", DAY, sex, age_from, age_to, population, None)
    for sex, counts in (("female", (10351, 900, 20500)), ("male", (11000, 0, 19250)))
    for (age_from, age_to), population in zip(((0, 4), (5, 9), (10, None)), counts, strict=True)
]
AREAS = [
    ("0", "Brasil", None),
    ("007", "Cococi", -6.5),
    ("11", "Rondônia", None),
    ("1100015", "São João, d'Oeste", -11.928),
]


def separated(text, separator):
    return re.sub(r",(?! )", separator, text)


def thousands(text, mark):
    return re.sub(r"(?m)(?<=\d\d)(\d{3})$", rf"{mark}\1", text)


SPELLINGS = {
    "clean": lambda text: text,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf16_tabs": lambda text: separated(text, "\t").encode("utf-16"),
    "utf16_without_bom": lambda text: text.encode("utf-16-le"),
    "brazilian_excel": lambda text: (
        thousands(separated(text, ";").replace(".", ","), ".")
        .replace("2010-08-01", "01/08/2010")
        .replace("\n", "\r\n")
        .encode("cp1252")
    ),
    "american_dates": lambda text: text.replace("2010-08-01", "8/1/2010 0:00"),
    "sep_line": lambda text: "sep=;\n" + separated(text, ";"),
    "spaced_thousands": lambda text: thousands(text, "\u00a0"),
    "titles_and_blanks": lambda text: "Tabela 1, população\n\n" + text.replace("\n", "\n\n,,\n"),
    "capitals": lambda text: text.replace("area_code,", " Area Code ,").replace(",male", ", MALE "),
    "carriage_returns": lambda text: text.replace("\n", "\r"),
    "empty_last_column": lambda text: text.replace("\n", ",\n"),
    "float_codes": lambda text: text.replace("1100015", "1100015.0").replace(",11,", ",11.0,"),
    "six_digit_codes": lambda text: text.replace("1100015,2010-08-01,male", "110001,2010-08-01,male"),
    "hyphenated_codes": lambda text: text.replace("1100015,2010-08-01,male", "110001-5,2010-08-01,male"),
    "ibge_signs": lambda text: text.replace(",9,0\n", ",9,-\n").replace(",900", ",900(1)"),
    "reversed_rows": lambda text: "\n".join(text.splitlines()[:1] + text.splitlines()[:0:-1]),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_same_rows(folder, spelling):
    folder.prepare(areas=SPELLINGS[spelling](folder.areas), census=SPELLINGS[spelling](folder.census))
    assert folder.rows("census") == CENSUS
    assert [(row[0], row[1], row[7]) for row in folder.rows("areas")] == AREAS


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("decimal_mark,comma\ndate_order,dmy", (date(2015, 7, 1), 10351)),
        ("decimal_mark,comma\ncensus_totals.decimal_mark,point\ndate_order,mdy", (date(2015, 1, 7), 10.351)),
    ],
)
def test_settings_settle_what_is_ambiguous(folder, settings, expected):
    totals = "area_code,reference_date,population\n11,01/07/2015,10.351"
    folder.prepare(dataset="property,value\n" + settings, census_totals=totals)
    assert folder.rows("census_totals") == [("11", *expected)]


def test_a_fraction_elsewhere_in_the_file_settles_the_mark(folder):
    assert folder.prepare(census=folder.census.replace("10351", "10.351").replace("900", "0.25")) == []
    assert [row[5] for row in folder.rows("census")[:2]] == [10.351, 0.25]


def test_counts_read_as_thousands_are_reported(folder):
    (warning,) = folder.prepare(census=thousands(folder.census, "."))
    assert "row 2: population '10.351'" in warning


def test_mixed_encodings_are_refused(folder):
    assert "areas.csv, row 6: " in folder.error(areas=folder.areas.encode() + "12,Pará,state,0,".encode("cp1252"))


def test_numbers():
    texts = pa.array(["460.434(1)", "10 351", "1.234,5", ",5", "5,", "+1,5E-03", "1.5", "1.23.456", "0x10", "1_0", ""])
    assert parse_numbers(texts, ",").to_pylist() == [460434, 10351, 1234.5, 0.5, 5, 0.0015, *[None] * 5]


def test_date_order():
    assert infer_date_order(["01/07/2015", "31/07/2010"]) == "dmy"
    assert infer_date_order(["01/07/2015", "07/31/2010"]) == "mdy"
    assert infer_date_order(["31/07/2010", "07/31/2010"]) is None


@pytest.mark.parametrize(
    "written", ["40391", "1-Aug-10", "01/ago/2010", '"August 1, 2010"', "1º de agosto de 2010", "8/1/10", "20100801"]
)
def test_dates_and_sexes_from_a_spreadsheet(folder, written):
    folder.prepare()
    clean = folder.rows("census")
    census = folder.census.replace("2010-08-01", written).replace("female", "Mulheres").replace("male", "MASCULINO")
    folder.prepare(census=census.replace("10351", "10.351(1)").replace(",9,0", ",9,-"))
    assert folder.rows("census") == clean
