"""IBGE's aggregates of the 2022 census, by municipality, district, bairro or tract.

The variables are those of its dictionary (Agregados por Setores Censitários, themes Básico, Demografia and
Características do domicílio 1). IBGE writes X for a tract's small cells, and sums the tracts without them, so an area's
ages fall short of its total.
"""

import re

import numpy as np
from numpy.typing import NDArray

from coorte.importer.interpret.columns import Column
from coorte.importer.interpret.headings import Facts, Headed
from coorte.importer.open.grid import Floats, Mask
from coorte.importer.options import Reading
from coorte.text.labels import Gap
from coorte.text.subjects import HOUSEHOLDS

YEAR = "2022"
_AGES = ("0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30-39", "40-49", "50-59", "60-69", "70+")
_SEXES = ("male", "female")
# V01006 is all residents, V01007 and V01008 each sex, V01009 to V01030 each sex by age. The rest add these up.
_DEMOGRAPHY: dict[int, Facts] = dict(
    enumerate([{}, *({"sex": sex} for sex in _SEXES), *({"sex": s, "age": a} for s in _SEXES for a in _AGES)], 1006)
)
_MOST_OF_UNKNOWN_SEX = 20
_ALL_PEOPLE = "v0001"
HOUSEHOLD_VARIABLES = {
    "v00001": "the occupied permanent private households, summed over tracts without IBGE's suppressed cells",
    "v0007": "the occupied private households, with the few improvised ones",
}


def find_variables(columns: list[Column], reading: Reading) -> Headed | None:
    """None if the table is not one of these."""
    names = {
        found[1]: c for c in columns if (found := re.fullmatch(r"(?:\w+_)?(v\d{4,5})", c.name.lower())) and not c.flag
    }
    wanted = {names.get(f"v{number:05}"): facts for number, facts in _DEMOGRAPHY.items()}
    coded = any(re.fullmatch(r"cd_(setor|mun|(sub)?dist|bairro)", column.name.lower()) for column in columns)
    if reading.subject:
        own = [name for name in HOUSEHOLD_VARIABLES if name in names and coded and reading.subject is HOUSEHOLDS][:1]
        wanted = {names[name]: {} for name in own}
        for name in own:
            reading.note(f"{names[name].name} is {HOUSEHOLD_VARIABLES[name]}")
    elif None in wanted:
        total = (names.get(_ALL_PEOPLE) if coded else None) or names.get("v01006")
        wanted = {total: {}}
    facts = {column: own | {"when": YEAR} for column, own in wanted.items() if column}
    for column in columns if facts else ():
        if column.role in ("figure", None, "kind", "remark") or column in names.values():
            column.role = "figure" if column in facts else "ignore"
    return Headed(facts, people=True, named=[column.name for column in facts]) if facts else None


def settle(values: Floats, gaps: NDArray[np.int8], facts: list[Facts], reading: Reading) -> tuple[Floats, list[Facts]]:
    """Each sex keeps its total. What its ages lack is shared among its suppressed cells, or else is of unknown age."""
    if len(facts) == 1:
        return values, facts
    total, sexes, cells = values[:, :1], values[:, 1:3], values[:, 3:].reshape(len(values), 2, len(_AGES))
    sexes = np.where(np.isnan(sexes), total - sexes[:, ::-1], sexes)
    hidden: Mask = np.isnan(cells)
    sexes = np.where(np.isnan(sexes), cells.sum(axis=2), sexes)
    # Even the sexes may be a few suppressed people short of the total.
    short = np.nan_to_num(total - sexes.sum(axis=1, keepdims=True))
    sexes = sexes + np.where(
        (short > 0) & (short <= _MOST_OF_UNKNOWN_SEX), np.hstack([short - short // 2, short // 2]), 0
    )
    lacking = np.maximum(sexes - np.nansum(cells, axis=2), 0)
    cells = np.where(hidden, (lacking / np.maximum(hidden.sum(axis=2), 1))[:, :, None], cells)
    unknown = np.where(hidden.any(axis=2), 0, lacking)
    usable = ~np.isnan(sexes).any(axis=1) & ~(hidden.all(axis=2) & (sexes > 0)).any(axis=1)
    usable &= short[:, 0] <= _MOST_OF_UNKNOWN_SEX
    if count := np.count_nonzero(gaps == Gap.SUPPRESSED):
        shared = (lacking - unknown)[usable].sum()
        reading.note(
            f"{count:,} cells are suppressed ('X'), in {(gaps == Gap.SUPPRESSED).any(axis=1).sum():,} areas; "
            f"the {shared:,.0f} people that each sex's total leaves for them were shared equally among them"
        )
    if unknown[usable].any():
        reading.note(
            f"the ages of {unknown[usable].any(axis=1).sum():,} areas fall {unknown[usable].sum():,.0f} short of "
            "their totals, as IBGE sums tracts without their suppressed cells"
        )
    settled = np.hstack([total, sexes, cells.reshape(len(values), -1), unknown])
    settled[~usable, 1:] = np.nan
    return settled, [*facts, *({"sex": sex, "age": "unknown", "when": YEAR} for sex in _SEXES)]
