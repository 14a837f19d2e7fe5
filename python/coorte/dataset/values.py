"""Turn the text of one column into its type, and say what is wrong with the values that do not fit."""

from collections.abc import Iterator, Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from coorte.dataset.notation import Notation
from coorte.dataset.spec import Column
from coorte.text.dates import parse_date
from coorte.text.labels import Sign
from coorte.text.numbers import parse_numbers
from coorte.text.words import SEXES, fold

_LARGEST = {"smallint": 2**15 - 1, "integer": 2**31 - 1, "bigint": 2**53, "double": 1e15}
_NO_NUMBER = ("", "NA", "NULL")
_USUAL_LEVELS = ("country", "region", "state", "municipality")
_USUAL_INDICATORS = (
    *("births", "deaths", "electorate", "turnout", "valid_votes_president"),
    *("e0", "imr_per_1000", "net_migrants", "tfr"),
)
_YES_NO = dict.fromkeys(("sim", "s", "y", "true", "verdadeiro", "1"), "yes")
_YES_NO |= dict.fromkeys(("nao", "n", "false", "falso", "0"), "no")
# Portuguese for the values of any column that has a list of them.
_WORDS = {
    word: meant
    for meant, words in {
        "births": "nascimentos,nascidos vivos",
        "deaths": "obitos,mortes",
        "electorate": "eleitorado,eleitores,aptos",
        "turnout": "comparecimento",
        "net_migrants": "saldo migratorio",
        "fertility": "fecundidade",
        "mortality": "mortalidade",
        "migration": "migracao",
    }.items()
    for word in words.split(",")
}
_NULL = pa.scalar(None, pa.string())

Mask = NDArray[np.bool_]
Fault = tuple[pa.Array, str]


def parse_column(column: Column, text: pa.Array, notation: Notation) -> tuple[pa.Array, list[tuple[Mask, str]]]:
    """The values, and for each cause which of them it concerns. In a cause, `{}` stands for the value."""
    numeric = column.kind in ("whole", "number")
    empty = pc.is_in(text, pa.array(_NO_NUMBER if numeric else [""]))
    text = pc.if_else(empty, _NULL, text)
    if numeric:
        values, faults = _numbers(column, text, notation)
    elif column.kind == "date":
        values, faults = _dates(text, notation)
    elif column.kind == "boolean":
        values = pc.equal(_choose(_in_english(text, _YES_NO), ("yes", "no")), "yes")
        faults = [(_lost(text, values), "{} is neither true nor false")]
    else:
        values, faults = _texts(column, text)
    if not column.may_be_empty:
        faults.append((empty, "is empty"))
    reported = np.zeros(len(text), dtype=bool)
    first_faults = []
    for mask, cause in faults:
        if mask.true_count:
            bad = pc.fill_null(mask, False).to_numpy(zero_copy_only=False) & ~reported
            reported |= bad
            first_faults.append((bad, cause))
    return values, first_faults


def _texts(column: Column, text: pa.Array) -> tuple[pa.Array, list[Fault]]:
    text = pc.utf8_normalize(text, "NFC")
    if column.is_code:
        text = pc.replace_substring_regex(text, r"^(\d+)[.,]00?$", r"\1")
    if column.choices:
        words = SEXES if column.name == "sex" else _YES_NO if "yes" in column.choices else {}
        chosen = _choose(_in_english(text, words), column.choices)
        return chosen, [(_lost(text, chosen), "{} is not one of " + ", ".join(column.choices))]
    if column.name in ("level", "parent_level"):
        text = pc.coalesce(_choose(text, _USUAL_LEVELS), text)
    if column.name == "indicator":
        text = pc.coalesce(_choose(_in_english(text, {}), _USUAL_INDICATORS), text)
    return text, []


def _in_english(text: pa.Array, words: Mapping[str, str]) -> pa.Array:
    """Of the sexes, `M` is left out: it is masculino to some and mulheres to others."""
    folded = (value and fold(value).replace("_", " ") for value in text.to_pylist())
    return pa.array(
        [value and words.get(value, _WORDS.get(value, value.replace(" ", "_"))) for value in folded], pa.string()
    )


def _choose(text: pa.Array, choices: tuple[str, ...]) -> pa.Array:
    return pa.array(choices).take(pc.index_in(pc.utf8_lower(text), pa.array([choice.lower() for choice in choices])))


def _dates(text: pa.Array, notation: Notation) -> tuple[pa.Array, list[Fault]]:
    texts = [value or "" for value in text.to_pylist()]
    order_matters = any(parse_date(value, "dmy") != parse_date(value, "mdy") for value in texts)
    order = notation.date_order if order_matters else "dmy"
    values = pa.array([parse_date(value, order) for value in texts], pa.date32())
    return values, [(_lost(text, values), "{} is not a date; write it as YYYY-MM-DD")]


def _numbers(column: Column, text: pa.Array, notation: Notation) -> tuple[pa.Array, list[Fault]]:
    if column.is_count:
        text = pc.if_else(pc.equal(text, "-"), "0", text)  # IBGE's sign for zero.
    mark = notation.decimal_mark if pc.match_substring_regex(text, r"\d[.,]|[.,]\d").true_count else "."
    values = parse_numbers(text, mark)
    return values, [*_unreadable(text, values, mark), *_out_of_range(column, values)]


def _unreadable(text: pa.Array, values: pa.Array, mark: str) -> Iterator[Fault]:
    lost = _lost(text, values)
    if not lost.true_count:
        return
    for sign in Sign:
        meaning = sign.name.lower().replace("_", " ")
        yield pc.equal(pc.utf8_lower(text), sign.value), f"{{}} is IBGE's sign for a figure {meaning}, not a number"
    yield pc.match_substring_regex(text, "(?i)^[+-]?(nan|inf|infinity)$"), "{} is not a finite number"
    other_way = pc.is_valid(parse_numbers(text, "," if mark == "." else "."))
    yield pc.and_(lost, other_way), f"{{}} is not a number in this file, whose decimal mark is '{mark}'"
    yield lost, "{} is not a number"


def _out_of_range(column: Column, values: pa.Array) -> Iterator[Fault]:
    lowest, highest = column.limits
    if column.kind == "whole":
        yield pc.not_equal(values, pc.floor(values)), "{} is not a whole number"
    if lowest is not None:
        below = "{} is negative" if lowest == 0 else f"{{}} is below the limit of {lowest}"
        yield pc.less(values, float(lowest)), below
    if highest is not None:
        yield pc.greater(values, float(highest)), f"{{}} is above the limit of {highest}"
    yield pc.greater(pc.abs(values), float(_LARGEST[column.sql_type])), "{} is too large"


def _lost(text: pa.Array, values: pa.Array) -> pa.Array:
    return pc.and_(pc.is_valid(text), pc.is_null(values))
