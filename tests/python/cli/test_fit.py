import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest

from coorte.cli import main
from coorte.fit.regression import folds, huber


@pytest.mark.slow
def test_a_fit_to_the_demo_writes_every_fold(coorte, demo_out, tmp_path):
    result = coorte("fit", "--out", demo_out, "--into", tmp_path)
    assert result.returncode == 0, result.stderr
    assert "Run `coorte run` and `coorte fit` again" in result.stdout and "warning" not in result.stderr
    parameters = pd.read_csv(tmp_path / "growth_parameters.csv", dtype={"held_out": str})
    assert parameters.held_out.nunique() == 28
    assert parameters[parameters.parameter.str.contains("power")].value.between(0, 1).all()
    # Each fold, size class, range of ages and level.
    assert len(pd.read_csv(tmp_path / "growth_errors.csv")) == 28 * 6 * 10 * 2
    indicators = pd.read_csv(tmp_path / "indicator_parameters.csv", dtype={"held_out": str})
    assert len(indicators) == 28 * 3
    # The generator's voters follow its adults, so their change must count, and for no more than itself twice over.
    assert indicators[indicators.indicator == "electorate"].change.between(0.3, 2).all()


@pytest.mark.parametrize("sql", ["", "create schema marts; create table marts.sales as select 1"])
def test_a_file_that_is_not_a_warehouse_is_named(tmp_path, capsys, sql):
    with duckdb.connect(tmp_path / "other.duckdb") as connection:
        connection.execute(sql)
    assert main(["fit", "--out", str(tmp_path / "other.duckdb"), "--into", str(tmp_path / "data")]) == 1
    assert "other.duckdb, which is not a finished warehouse" in capsys.readouterr().err
    assert not (tmp_path / "data").exists()


def test_a_fit_to_one_parent_says_that_it_scores_itself(demo_out, tmp_path, capsys, monkeypatch):
    with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", tmp_path)) as connection:
        connection.execute("update intermediate.int_backtest_log_errors set parent_code = '31'")
    monkeypatch.setattr("coorte.fit.write.write_fit", lambda *_: (["a.csv", "b.csv"], False))
    assert main(["fit", "--out", str(tmp_path), "--into", str(tmp_path)]) == 0
    assert "scored on the areas that it was fitted on" in capsys.readouterr().err


def test_outliers_do_not_steer_the_regression():
    random = np.random.default_rng(0)
    x = random.normal(size=(500, 2))
    y = x @ [2, -1] + random.normal(0, 0.1, 500)
    y[:25] += 50 * x[:25, 0]
    assert huber(x, y, usual_error=0.1) == pytest.approx([2, -1], abs=0.03)


def test_a_fold_leaves_out_its_parent():
    kept = {name: list(rows) for name, rows in folds(np.array([0, 1, 0]), ["a", "b"])}
    assert kept == {"none": [0, 1, 2], "a": [1], "b": [0, 2]}
