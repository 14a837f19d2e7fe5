import csv

import pytest

from coorte.project import project_dir


def misses(brazil, condition, column="difference_pct"):
    query = f"select median(abs({column})), max(abs({column})) from fct_replication where not is_input and {condition}"
    return brazil.sql(query).fetchall()[0]


def test_cedeplar_reproduces_annex_2_3(brazil):
    median, worst = misses(brazil, "source_table = 'Annex 2.3' and state != 'BR'")
    assert median <= 0.7
    assert worst <= 2.5


def test_the_scenarios_differ_as_published(brazil):
    totals = dict(
        brazil.sql(
            "select projection_id, population from fct_population_totals where area_code = '0' and year = 2040"
        ).fetchall()
    )
    assert totals["cedeplar_constant_fertility"] - totals["cedeplar"] == pytest.approx(4.2e6, abs=1e6)
    assert totals["cedeplar_low_fertility"] - totals["cedeplar"] == pytest.approx(-2.2e6, abs=1e6)


def test_quadro_4_2_is_reproduced_for_santa_catarina(demo):
    """Its rates and the path are printed to 0.001, and the rounding of up to seven ratios accumulates."""
    assert misses(demo, "source_table = 'Quadro 4.2' and quantity = 'asfr' and state = 'SC'", "difference")[1] < 0.0025


def test_ibge2013_follows_the_official_revision_from_its_own_base(brazil):
    rows = "source_table = 'Official revision' and projection_id = 'ibge2013_official_base' and year = 2030 and "
    assert misses(brazil, rows + "state = 'BR'")[1] <= 0.5
    assert misses(brazil, rows + "state != 'BR'")[0] <= 1


def test_ibge2013_adds_little_to_the_miss_of_its_reconciled_base(brazil):
    rows = "source_table = 'Official revision' and projection_id = 'ibge2013' and state = 'BR' and year = "
    assert misses(brazil, rows + "2030")[1] == pytest.approx(misses(brazil, rows + "2000")[1], abs=0.5)


def test_every_published_figure_is_listed_and_every_result_has_ours(brazil, shared):
    printed = sum(len(list(csv.DictReader(path.open()))) for path in (shared / "published").glob("*.csv"))
    listed, without_ours, matched_inputs = brazil.sql(
        "select count(*), count(*) filter (not is_input and ours is null), count(difference) filter (is_input) "
        "from fct_replication where source_table not in ('Text', 'Official revision', 'Table 4.1', 'Table 4.2')"
    ).fetchall()[0]
    assert (listed, without_ours, matched_inputs) == (printed, 0, 0)


def test_the_timing_of_fertility_is_near_tables_4_1_and_4_2(brazil):
    rows = "source_table in ('Table 4.1', 'Table 4.2') and ours is not null and quantity = 'mean_age_at_childbearing'"
    assert brazil.sql(f"select count(*) from fct_replication where {rows}").fetchall() == [(18,)]
    assert misses(brazil, rows, "difference")[1] < 0.7


def test_the_published_seeds_are_as_printed(shared):
    for path in (shared / "published").glob("*.csv"):
        assert (project_dir() / "seeds" / "published" / path.name).read_text() == path.read_text()
