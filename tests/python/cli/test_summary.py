"""What `coorte run` prints without --verbose."""

import shutil

import duckdb
import marts
import pytest

from coorte.build.output import Output
from coorte.cli.summary import summarize
from coorte.dataset.problems import Note


@pytest.fixture
def summary(demo_out, tmp_path):
    def of(warnings=(), sql=""):
        output = Output(tmp_path)
        output.quality.mkdir()
        with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", tmp_path)) as connection:
            marts.change(connection, sql)
        return summarize(output, warnings, 60), (output.quality / "summary.txt").read_text(encoding="utf-8")

    return of


def test_one_screen_leads_with_current_and_leaves_the_rest_to_verbose(summary):
    unknown = [f"unknown file '{name}.csv' was ignored" for name in "ab"]
    brief, whole = summary([*unknown, "adjustments.csv, row 2: has no effect", Note("a mere note")])
    lines = brief.strip().splitlines()
    assert len(lines) <= 25 and "SYNTHETIC" in lines[0] and lines[1].startswith("  current  by municipality")
    assert "Totals: current" in brief and "row 2: has no effect" in brief and "IN SAMPLE" not in brief
    assert "  unknown files were ignored: 'a.csv', 'b.csv'" in lines
    for detail in ("cedeplar", "a mere note", "Indirect estimates"):
        assert detail in whole and detail not in brief


def test_many_warnings_about_one_file_hide_no_other(summary):
    rows = [f"adjustments.csv, row {row}: cause {row}" for row in range(2, 42)]
    sql = """
        insert into dim_settings values ('only', 'aibi');
        update dim_projection set status = 'skipped', reason = 'no censuses' where projection_id = 'current';
        update intermediate.int_backtest_errors set is_in_sample = true;
    """
    brief, whole = summary([*rows, "planned_changes.csv, row 2: too late"], sql)
    assert "row 4: cause 4\n    and 37 more like these\n  planned_changes.csv, row 2" in brief and rows[-1] in whole
    assert "current was skipped: no censuses\n  aibi  by municipality" in brief
    assert "IN SAMPLE" in brief and "IN SAMPLE" in whole
