"""reference_estimates.csv: yearly municipal totals, extrapolated from the two censuses before each year."""

from collections.abc import Iterable, Mapping
from datetime import date

import numpy as np

from coorte.demo import corrections
from coorte.demo.arrays import Floats, whole
from coorte.demo.geography import Municipalities
from coorte.demo.tables import DatasetWriter, tidy

YEARS = tuple(year for year in range(2001, 2026) if year not in (2010, 2022))
DAMPING = 0.75  # share of the last intercensal growth rate that is assumed to go on


def write_estimates(
    out: DatasetWriter, places: Municipalities, totals: Mapping[date, Floats], years: Iterable[int]
) -> None:
    """`totals` holds each census tabulated on the latest boundaries, which gives a new area a past to extend."""
    for year in years:
        first, last = sorted(day for day in totals if day.year < year)[-2:]
        intervals_ahead = (date(year, 7, 1) - last) / (last - first)
        trend = totals[last] * (totals[last] / totals[first]) ** (DAMPING * intervals_ahead)
        population = np.maximum(whole(places.on_boundaries_of(year, trend)), 1)
        if year == corrections.TRANSFER_YEAR and places.codes[0].startswith(corrections.STATE):
            corrections.write_corrections(out, places, population)
        axes = [{"source": ["demo"]}, {"area_code": places.codes[: len(population)]}]
        out.append("reference_estimates", tidy(axes, year=year, population=population))
