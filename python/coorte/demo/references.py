"""Three synthetic revisions of an official projection, with their rates, indicators and life tables."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from coorte.demo.arrays import FEMALE, Floats, abridged_groups, five_year_groups, grouped, whole
from coorte.demo.history import History, Outlook, simulate
from coorte.demo.schedules import LifeTable, life_table
from coorte.demo.states import States
from coorte.demo.tables import SEX_AXIS, Axis, DatasetWriter, age_axis, tidy
from coorte.ibge import BRAZIL

OPEN_AGE = 90
BASE_ERROR_SD = 0.006


@dataclass(frozen=True)
class Revision:
    source: str
    first_year: int
    last_year: int
    last_state_year: int
    outlook: Outlook
    fertile_ages: tuple[int, int] | None = None  # None: it publishes nothing but population
    last_life_table_year: int = 0
    full_life_tables: bool = False  # with mx, ax and the country


REVISIONS = (
    Revision("demo2013", 2000, 2060, 2030, Outlook()),
    Revision("demo2018", 2010, 2060, 2060, Outlook(1.06, 0.2, 0.85), (15, 49), 2060),
    Revision("demo2024", 2000, 2070, 2070, Outlook(0.96, -0.6, 1.2), (10, 54), 2023, full_life_tables=True),
)


def write_references(out: DatasetWriter, states: States, truth: History, rng: np.random.Generator) -> None:
    for revision in REVISIONS:
        base = truth.population[truth.index(revision.first_year)]
        base = base * rng.normal(1, BASE_ERROR_SD, (len(base), 1, 1))
        run = simulate(states, revision.outlook, base, revision.first_year, revision.last_year)
        _write_population(out, revision, states, run)
        if revision.fertile_ages:
            # The country's rates are its events over its people.
            codes, population = [*states.codes, BRAZIL], _with_country(run.population)
            births, deaths = _with_country(run.births), _with_country(run.deaths)
            asfr, table = births / population[:, :, FEMALE], life_table(deaths / population)
            axes = _axes(revision, codes, revision.last_year)
            _write_fertility(out, axes, asfr, *revision.fertile_ages)
            _write_life_tables(out, revision, codes, table)
            for indicator, values in {
                "births": np.rint(births.sum(axis=-1, keepdims=True)),
                "deaths": np.rint(deaths.sum(axis=(2, 3)))[..., None],
                "tfr": asfr.sum(axis=-1, keepdims=True),
                "e0": table.person_years.sum(axis=-1),
                "imr_per_1000": 1000 * table.deaths[..., 0],
            }.items():
                sexes = SEX_AXIS if values.shape[-1] == 2 else {"sex": ["both"]}
                rows = tidy([*axes, {"indicator": [indicator]}, sexes], value=_by_area(values).round(3))
                out.append("reference_indicators", rows)


def _with_country(values: Floats) -> Floats:
    return np.concatenate([values, values.sum(axis=1, keepdims=True)], axis=1)


def _by_area(values: Floats) -> Floats:
    return values.swapaxes(0, 1)


def _axes(revision: Revision, codes: list[str], last_year: int) -> list[Axis]:
    return [{"source": [revision.source]}, {"area_code": codes}, {"year": range(revision.first_year, last_year + 1)}]


def _write_population(out: DatasetWriter, revision: Revision, states: States, run: History) -> None:
    groups = five_year_groups(OPEN_AGE)
    counts = whole(_by_area(grouped(run.population, groups)))
    for codes, last_year, cells in (
        ([BRAZIL], revision.last_year, counts.sum(axis=0)),
        (states.codes, revision.last_state_year, counts[:, : run.index(revision.last_state_year) + 1]),
    ):
        axes = [*_axes(revision, codes, last_year), SEX_AXIS, age_axis(groups)]
        out.append("reference_projections", tidy(axes, population=cells))


def _write_fertility(out: DatasetWriter, axes: list[Axis], asfr: Floats, youngest: int, oldest: int) -> None:
    """Births outside the published ages go to the nearest group, so that the groups still give the TFR."""
    groups = np.arange(youngest, oldest, 5)
    rates = grouped(asfr, np.array([0, *groups[1:]])) / 5
    out.append("fertility_rates", tidy([*axes, age_axis(groups, oldest)], asfr=_by_area(rates).round(6)))


def _write_life_tables(out: DatasetWriter, revision: Revision, codes: list[str], table: LifeTable) -> None:
    groups = abridged_groups(OPEN_AGE)
    codes = codes if revision.full_life_tables else codes[:-1]
    years = revision.last_life_table_year - revision.first_year + 1
    entering = table.survivors[..., groups]
    deaths, lived = grouped(table.deaths, groups), grouped(table.person_years, groups)
    widths = np.diff(groups, append=OPEN_AGE)  # nobody survives the open group, so its width plays no part

    def column(values: Floats, digits: int) -> Floats:
        return _by_area(values[:years, : len(codes)]).round(digits)

    axes = [*_axes(revision, codes, revision.last_life_table_year), SEX_AXIS, age_axis(groups)]
    rows = tidy(axes, qx=column(deaths / entering, 7))
    for name, values in {
        "mx": column(deaths / lived, 7),
        "ax": column((lived - widths * (entering - deaths)) / deaths, 4),
    }.items():
        cells = pa.array(values.ravel()) if revision.full_life_tables else pa.nulls(len(rows), pa.float64())
        rows = rows.append_column(name, cells)
    out.append("life_tables", rows)
