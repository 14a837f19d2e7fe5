"""Write the fitted seeds."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from coorte.fit.backtest import read_backtest
from coorte.fit.indicators import COLUMNS, fit_indicators
from coorte.fit.intervals import fit_intervals
from coorte.fit.parameters import Parameter, damping_powers, growth_coefficients
from coorte.fit.regression import ALL_PARENTS

CURRENT = "select held_out, parameter, value from seeds.growth_parameters"
# One backtest has one horizon, so a fit passes these two on as they are.
NOT_FITTED = ("fade_years", "widening_power")


def write_fit(connection: DuckDBPyConnection, folder: Path) -> tuple[list[str], bool]:
    """The names of the files written, and whether the warehouse's forecast was made with those parameters."""
    backtest = read_backtest(connection)
    current = connection.execute(CURRENT).fetchall()
    forecasting = _rounded(
        [(ALL_PARENTS, "fitted_years", backtest.years), *growth_coefficients(backtest), *damping_powers(backtest)]
    )
    of_intervals, errors = fit_intervals(connection, backtest)
    parameters = [*forecasting, *_rounded(of_intervals), *(row for row in current if row[1] in NOT_FITTED)]
    parameters.sort(key=lambda row: (row[0] != ALL_PARENTS, row))
    states = {code for (code,) in connection.execute("select area_code from staging.stg_brazil_areas").fetchall()}
    fitted_on = "brazil" if states.issuperset(backtest.inputs.parent_codes) else ""

    files: dict[str, list[Sequence[object]]] = {
        "growth_parameters.csv": [
            ("held_out", "parameter", "value", "fitted_on"),
            *((*row, fitted_on) for row in parameters),
        ],
        "growth_errors.csv": [("held_out", "size_class", "age_group", "probability", "log_error"), *errors],
    }
    widening_power = next(value for _, name, value in current if name == "widening_power")
    if indicators := [(*row, fitted_on) for row in fit_indicators(connection, backtest, widening_power)]:
        files["indicator_parameters.csv"] = [(*COLUMNS, "fitted_on"), *indicators]

    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in files.items():
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    return list(files), set(forecasting) <= set(current)


def _rounded(parameters: Iterable[Parameter]) -> list[Parameter]:
    return [(held_out, name, float(f"{value:.4g}")) for held_out, name, value in parameters]
