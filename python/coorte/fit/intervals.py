"""What the intervals learn from the backtest: how large errors usually are, and what makes them larger."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from coorte.fit.backtest import Backtest
from coorte.fit.constants import constant
from coorte.fit.parameters import Parameter
from coorte.fit.regression import folds, huber
from coorte.schemas import has_table

Quantile = tuple[str, str, str, float, float]
"""The parent held out, the size class, the range of ages, the probability and the log error."""

PREDICTORS = ["disagreement", "own_volatility", "parent_volatility"]
# Each upper quantile, and the share of errors that are smaller than it either way.
COVERED = {0.9: 0.8, 0.975: 0.95}
# A class with fewer areas than this has no tails of its own, and takes those of all areas together.
FEWEST_IN_CLASS = 100
ERRORS = "from intermediate.int_backtest_log_errors where method = ? and target_year = ? order by area_code, age_group"


def fit_intervals(connection: DuckDBPyConnection, backtest: Backtest) -> tuple[list[Parameter], list[Quantile]]:
    errors = connection.execute(ERRORS, [backtest.method, backtest.target_year]).df()
    parameters: list[Parameter] = []
    # A warehouse built before version 0.3 has no predictors, and gives errors by size alone.
    if has_table(connection, "intermediate", "int_error_predictors"):
        query = (
            f"select area_code, {', '.join(PREDICTORS)} from intermediate.int_error_predictors where projection_id = ?"
        )
        errors = errors.merge(connection.execute(query, [backtest.projection_id]).df())
    predictors = errors.reindex(columns=PREDICTORS, fill_value=0.0).to_numpy()
    size = errors.log_error.abs().to_numpy()
    is_total = (errors.age_group == "all").to_numpy()
    classes = connection.execute("select size_class from seeds.size_classes order by population_from").fetchall()

    limits = constant(connection, "lowest_risk"), constant(connection, "highest_risk")
    quantiles: list[Quantile] = []
    codes = backtest.inputs.parent_codes
    for held_out, rows in folds(pd.Index(codes).get_indexer(pd.Index(errors.parent_code)), codes):
        totals = rows[is_total[rows]]
        x = np.column_stack([predictors[totals], np.ones(len(totals))])
        # The addend keeps a forecast that happened to be exact from counting as an outlier.
        log_size = np.log(size[totals] + 0.1 * np.median(size[totals]) + 1e-9)
        powers = np.clip(huber(x, log_size, usual_error=1)[:-1], 0, 1)
        parameters += [(held_out, f"error_power {name}", power) for name, power in zip(PREDICTORS, powers, strict=True)]
        usual = errors.iloc[rows].assign(usual=size[rows] / np.clip(np.exp(predictors[rows] @ powers), *limits))
        quantiles += [(held_out, *row) for row in _quantiles(usual, [name for (name,) in classes])]
    return parameters, quantiles


def _quantiles(errors: pd.DataFrame, classes: list[str]) -> Iterator[tuple[str, str, float, float]]:
    for age_group, pooled in errors.groupby("age_group"):
        for size_class in classes:
            own = pooled[pooled.size_class == size_class]
            sizes = (own if len(own) >= FEWEST_IN_CLASS else pooled).usual
            for probability, covered in COVERED.items():
                yield size_class, str(age_group), probability, round(float(sizes.quantile(covered)), 4)
