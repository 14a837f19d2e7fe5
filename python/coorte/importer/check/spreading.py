"""Share people of unknown sex or municipality among the known, pro rata."""

import pandas as pd

from coorte.importer.areas.places import UNKNOWN
from coorte.importer.check.counts import Counter
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.figures import KEY


def spread_unknown_places(counts: pd.DataFrame, counter: Counter) -> pd.DataFrame:
    places = counter.places
    for code in sorted((code for code in places.codes if code.startswith(UNKNOWN)), reverse=True):
        own = counts.area == places.number(code)
        unknown, counts = counts[own & (counts.value > 0)], counts[~own]
        if len(unknown):
            state = code.removeprefix(UNKNOWN)
            present = [places.codes[number] for number in counts.area.unique()]
            parents = {parent for area in present for parent in places.ancestors(area)}
            inside = {a for a in present if a in places.areas and (not state or state in places.ancestors(a))} - parents
            takers = counts[counter.is_area(counts, inside.__contains__)]
            if counter.unit == "people" and 0 < takers.value.sum() <= unknown.value.sum():
                cause = "as many people are of unknown municipality as of known ones, so the row is probably a total"
                raise counter.fault(unknown.iloc[0], f"{cause}; write the state's own two digits as its code")
            counts = _spread(counts, unknown, takers, "area", counter)
            where = f" in {places.describe(state)}" if state else ""
            counter.reading.note(
                f"{unknown.value.sum():,.0f} {counter.unit} of unknown municipality{where} were spread pro rata"
            )
    return counts


def spread_unknown_sex(counts: pd.DataFrame, counter: Counter) -> pd.DataFrame:
    own = counts.sex == dim.UNKNOWN_SEX
    unknown, counts = counts[own & (counts.value > 0)], counts[~own]
    if not len(unknown):
        return counts
    counter.reading.note(
        f"{counter.topmost(unknown).value.sum():,.0f} {counter.unit} of unknown sex were spread pro rata"
    )
    return _spread(counts, unknown, counts[counts.sex != dim.BOTH], "sex", counter)


def _spread(
    counts: pd.DataFrame, unknown: pd.DataFrame, takers: pd.DataFrame, over: str, counter: Counter
) -> pd.DataFrame:
    """In proportion to the same cell; where that is empty, to all ages; failing that, to everybody."""
    same = [name for name in KEY if name != over]
    shares = []
    for by in (same, same[:-1], [name for name in same if name in ("area", "when")]):
        weights = takers.groupby([*by, over], as_index=False).agg(weight=("value", "sum"))
        weights["weight"] /= weights.groupby(by).weight.transform("sum")
        weights = weights[weights.weight > 0]
        shared = unknown.drop(columns=over).merge(weights, on=by)
        shares.append(shared.assign(value=shared.value * shared.weight).drop(columns="weight"))
        unknown = unknown.merge(weights[by].drop_duplicates(), on=by, how="left_anti")
    if len(unknown):
        what = "municipality" if over == "area" else "sex"
        raise counter.fault(
            unknown.iloc[0], f"{counter.unit} of unknown {what} cannot be spread: the table has none of known {what}"
        )
    together = pd.concat([counts, *shares]).groupby(KEY, as_index=False, sort=False)
    return together.agg({"sheet": "first", "line": "first", "value": "sum"})
