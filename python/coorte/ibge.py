"""IBGE's codes: Brazil, its regions and states, the check digit of a municipality, and the dates of the censuses."""

import csv
import re
from datetime import date
from functools import cache, lru_cache
from typing import NamedTuple

from coorte.project import project_dir
from coorte.text.words import name_key

BRAZIL = "0"
REGIONS = {"1": "Norte", "2": "Nordeste", "3": "Sudeste", "4": "Sul", "5": "Centro-Oeste"}
# Official reference dates. 1996 is the Contagem da População; that of 2007 left out the larger municipalities.
CENSUS_DATES = {
    day.year: day
    for day in (
        date(1872, 8, 1),
        date(1890, 12, 31),
        date(1900, 12, 31),
        date(1920, 9, 1),
        date(1940, 9, 1),
        date(1950, 7, 1),
        date(1960, 9, 1),
        date(1970, 9, 1),
        date(1980, 9, 1),
        date(1991, 9, 1),
        date(1996, 8, 1),
        date(2000, 8, 1),
        date(2010, 8, 1),
        date(2022, 8, 1),
    )
}
# The resident population, as SIDRA's tables 200 (1970 and 1980), 202 and 9514 give it.
CENSUS_TOTALS = {
    1970: 93_134_846,
    1980: 119_011_052,
    1991: 146_825_475,
    2000: 169_799_170,
    2010: 190_755_799,
    2022: 203_080_756,
}
# The Federal District is one municipality, though DATASUS has municipal codes for its administrative regions.
BRASILIA = "5300108"
# Lagoa Mirim and Lagoa dos Patos have codes in IBGE's meshes, and no inhabitants.
LAGOONS = frozenset({"4300001", "4300002"})
# IBGE's codes for the parts of a municipality start with its seven digits. By their length:
PARTS_OF_TOWNS = {9: "district", 10: "neighbourhood", 11: "subdistrict", 12: "neighbourhood", 15: "tract"}
# Former names that tables of the 2000 and 2010 censuses still carry.
FORMER_NAMES = {
    "Fortaleza do Tabocão": "1708254",
    "São Luiz": "1400605",
    "Açu": "2400208",
    "Gracho Cardoso": "2802601",
    "Augusto Severo": "2401305",
    "Santarém": "2513653",
    "Campo de Santana": "2516409",
}

# Real codes whose last digit breaks the rule, by their first six.
_EXCEPTIONS = {
    code[:6]: code
    for code in ("2201919", "2201988", "2202251", "2611533", "3117836", "3152131", "4305871", "5203939", "5203962")
}


class Area(NamedTuple):
    """A row of areas.csv."""

    area_code: str
    name: str
    level: str
    parent_code: str | None
    abbreviation: str | None = None


def with_check_digit(six_digits: str) -> str:
    """The seven-digit code of a municipality: weights 1, 2, 1, 2, 1, 2, modulo 10."""
    products = (int(digit) * weight for digit, weight in zip(six_digits, (1, 2) * 3, strict=True))
    return _EXCEPTIONS.get(six_digits) or f"{six_digits}{-sum(sum(divmod(product, 10)) for product in products) % 10}"


@cache
def brazil_areas() -> tuple[Area, ...]:
    """Brazil, its five regions and its 27 states, parents first."""
    with (project_dir() / "seeds" / "constants" / "brazil_areas.csv").open(encoding="utf-8", newline="") as file:
        states = [row for row in csv.DictReader(file) if row["ibge_code"] != BRAZIL]
    return (
        Area(BRAZIL, "Brasil", "country", None, "BR"),
        *(Area(code, name, "region", BRAZIL) for code, name in REGIONS.items()),
        *(Area(row["ibge_code"], row["name"], "state", row["ibge_code"][0], row["state"]) for row in states),
    )


@cache
def _upper_areas() -> dict[str, Area]:
    found = {"brazil": brazil_areas()[0]}
    for area in brazil_areas():
        found |= {name_key(name): area for name in (area.area_code, area.name, area.abbreviation) if name}
    return found


@lru_cache(maxsize=1 << 16)
def upper_area(name: str) -> Area | None:
    """Brazil, a region or a state, by code, abbreviation or name."""
    return _upper_areas().get(re.sub(r"^(granderegiao|regiao|estadod[eoa])", "", name_key(name)))


def state_code(name: str) -> str:
    area = upper_area(name)
    return area.area_code if area and area.level == "state" else ""


def is_municipal(code: str) -> bool:
    """True for the code of a municipality, or of a part of one."""
    return code.isdecimal() and len(code) in (6, 7, *PARTS_OF_TOWNS) and bool(state_code(code[:2]))


def brazil_states() -> list[Area]:
    return [area for area in brazil_areas() if area.level == "state"]
