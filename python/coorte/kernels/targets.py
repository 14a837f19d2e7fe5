"""Bend the paths of a parent's areas so that some of them have given totals in given years."""

import numpy as np

from coorte.kernels.arrays import Floats, ratio

MOST_ROUNDS = 500
TOLERANCE = 1e-10


def through(years: Floats, values: Floats, at: Floats) -> Floats:
    """The monotone cubic through the points (Fritsch and Butland, 1984), level at both ends and beyond them."""
    spans, rises = np.diff(years), np.diff(values)
    before, after = (rises / spans)[:-1], (rises / spans)[1:]
    weight = (spans[:-1] + 2 * spans[1:]) / (3 * (spans[:-1] + spans[1:]))
    slopes = np.pad(ratio(np.maximum(before * after, 0), weight * after + (1 - weight) * before), 1)
    piece = np.clip(np.searchsorted(years, at) - 1, 0, len(spans) - 1)
    done = np.clip((at - years[piece]) / spans[piece], 0, 1)
    sag = spans[piece] * done * (1 - done) * ((1 - done) * slopes[piece] - done * slopes[piece + 1])
    return np.asarray(values[piece] + rises[piece] * done**2 * (3 - 2 * done) + sag)


def bends(totals: Floats, movable: Floats, targets: Floats) -> Floats:
    """By what part each area's `movable` people grow, so that scaled to the parent again the areas meet their targets.

    All are (area, year), from the base year. `targets` is NaN where there is none. Targets that cannot be met are
    missed, which the caller must check.
    """
    is_target = ~np.isnan(targets)
    years = np.arange(totals.shape[1], dtype=np.float64)
    room = np.maximum(totals.sum(axis=0) - np.nansum(targets, axis=0), 0)
    bend = np.zeros_like(totals)
    for _ in range(MOST_ROUNDS):
        # The areas without a target in a year share the room, and so set the scale of that year.
        scale = ratio(((totals + movable * bend) * ~is_target).sum(axis=0), room, 1)
        scale[is_target.all(axis=0)] = 1
        wanted = np.log(np.maximum(1 + ratio(targets * scale - totals, movable), TOLERANCE))
        last = bend.copy()
        for area in np.flatnonzero(is_target.any(axis=1)):
            known = is_target[area]
            bend[area] = np.expm1(through(np.r_[0, years[known]], np.r_[0, wanted[area, known]], years))
        if np.abs(bend - last).max() < TOLERANCE:
            break
    return bend


def lack_of_room(asked: float, people: float, areas: int, targets: int) -> str | None:
    """Why so many of a parent's areas cannot have targets that add up to `asked`. Each may have been rounded."""
    if asked < people if targets < areas else abs(asked - people) <= (areas + 1) / 2:
        return None
    rest = "" if targets < areas else ", with no other area to make room"
    return f"{people:,.0f} people, and the targets in it add up to {asked:,.0f}{rest}"
