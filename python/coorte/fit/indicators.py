"""The ratio-correlation: how each symptomatic indicator corrects the backtest's forecast."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from coorte.fit.backtest import FEWEST_AREAS, Backtest, kept_name
from coorte.fit.constants import constant
from coorte.fit.regression import folds, huber
from coorte.kernels.arrays import Floats, Indices, ratio
from coorte.schemas import has_table

TERMS = ("change", "level", "trend")
COLUMNS = ("held_out", "indicator", "register", *TERMS, "spread", "information")
# Indicators whose changes rank areas as much alike as this are taken to come from one register.
ONE_REGISTER = 0.7
LAST_FIGURES = f"""
    with figures as (
        from query_table($changes)
        where projection_id = $projection
        qualify cut_off = max(cut_off) over ()
    )
    select area_code, indicator, year - base_year as years, noise, {", ".join(TERMS)}
    from figures
    semi join (from intermediate.int_backtest_cells where projection_id = $projection) using (area_code)
    qualify count(*) over (partition by indicator) >= {FEWEST_AREAS}
"""
MISSES = """
    select area_code, parent_code, log_error - median(log_error) over (partition by parent_code) as miss
    from (
        select *, ln(observed / forecast) as log_error
        from intermediate.int_backtest_totals
        where method = ? and target_year = ? and observed * forecast > 0
    )
    order by area_code
"""


def fit_indicators(connection: DuckDBPyConnection, backtest: Backtest, widening_power: float) -> Iterator[list[object]]:
    """Rows of COLUMNS, for the indicators that enough of the backtest's areas have."""
    table = kept_name(connection, "int_indicator_changes")
    if not has_table(connection, "intermediate", table):
        return
    wanted = {"changes": f"intermediate.{table}", "projection": backtest.projection_id}
    figures = connection.execute(LAST_FIGURES, wanted).df()
    if figures.empty:
        return
    areas = connection.execute(MISSES, [backtest.method, backtest.target_year]).df()
    wide = figures.pivot(index="area_code", columns="indicator").reindex(areas.area_code).astype(float)
    changes = pd.DataFrame(wide["change"])
    names, codes = list(changes.columns), backtest.inputs.parent_codes
    momentum = constant(connection, "momentum_years")
    for held_out, rows in folds(pd.Index(codes).get_indexer(pd.Index(areas.parent_code)), codes):
        register = _registers(changes.iloc[rows])
        fitted = _fit(wide.iloc[rows], areas.miss.to_numpy()[rows], register, backtest.years, widening_power, momentum)
        for name, leader, values in zip(names, register, fitted, strict=True):
            yield [held_out, name, names[leader], *(round(float(value), 4) for value in values)]


def _registers(changes: pd.DataFrame) -> Indices:
    """For each indicator, the first of those that it moves with."""
    alike = (changes.rank().corr().to_numpy() >= ONE_REGISTER) | np.eye(changes.shape[1], dtype=bool)
    linked: Indices = np.linalg.matrix_power(alike, len(alike)).argmax(axis=1)
    return linked


def _fit(wide: pd.DataFrame, miss: Floats, register: Indices, span: int, power: float, momentum: float) -> Floats:
    """(indicator, TERMS then spread and information)."""
    years, noise = wide["years"].fillna(0).to_numpy(), wide["noise"].fillna(1).to_numpy()
    terms = np.nan_to_num(np.stack([wide[term].to_numpy() for term in TERMS], axis=-1))
    # 1.4826 makes a median deviation a standard one.
    medians = wide.abs().median()
    variance = (1.4826 * medians["change"]) ** 2 - medians["noise"]
    spread = (np.sqrt(variance.clip(lower=1e-4)) / (medians["years"] / 10) ** power).fillna(0.01).to_numpy()
    usual = (spread * (years / 10) ** power) ** 2

    def design(present: Floats) -> tuple[Floats, Floats]:
        """The terms as int_indicator_contributions weighs them if only these indicators are there, and the weights."""
        known = years * present
        last = known.max(axis=1, keepdims=True)
        sharing = (known > 0).astype(float) @ (register[:, None] == register)
        weight = ratio(usual / (usual + noise) * ratio(known, last), sharing)
        carried = _carried(known, last, momentum) * _carried(last, span, momentum)
        scale = weight / (1 + weight.sum(axis=1, keepdims=True)) * carried
        return (terms * scale[..., None]).reshape(len(miss), -1), weight

    # Users have any of the indicators, so one fit must serve all of them, each alone, and all but each.
    alone = np.eye(len(register))
    x = np.vstack([design(present)[0] for present in (alone.sum(axis=0), *alone, *(1 - alone))])
    x = np.column_stack([x, np.ones(len(x))])
    coefficients = huber(x, np.resize(miss, len(x)), usual_error=0.04, ridge=0.3)[:-1]

    def gain(present: Floats, worth: Floats | float = 1) -> float:
        """The precision that these indicators add at the 80th percentile, for each unit of their weights' `worth`."""
        own, weight = design(present)
        held = (weight * worth).sum(axis=1)
        if not (has := held > 0).any():
            return 0
        before, after = (np.quantile(np.abs(left[has]), 0.8) for left in (miss, miss - own @ coefficients))
        return float(max((before / max(after, 1e-3)) ** 2 - 1, 0) / held[has].mean())

    # Together they know less than the sum of what each knows.
    information = np.array([gain(present) for present in alone])
    information *= min(gain(alone.sum(axis=0), information), 1)
    return np.column_stack([coefficients.reshape(-1, len(TERMS)), spread, information])


def _carried(known: Floats, later: Floats | int, momentum: float) -> Floats:
    """The macro `carried`, in years since the census."""
    return 1 + ratio((known - 1) * momentum * (1 - np.exp((known - later) / momentum)), known**2)
