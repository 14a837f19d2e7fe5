import shutil

import duckdb
import marts
import old_client
import pytest

BY_YEAR = "select year, sum(population) from {} group by year"


def test_a_plain_sum_is_the_countrys_population(demo):
    country = "fct_population_totals where projection_id = 'current' and area_code = '0'"
    found = dict(demo.sql(BY_YEAR.format("population_wide")).fetchall())
    assert found == pytest.approx(dict(demo.sql(BY_YEAR.format(country)).fetchall()))


def test_rows_are_labelled_and_not_stored(demo):
    labels = "level, state_code, state_abbreviation, state_name, region_name, age_group"
    rows = demo.sql(
        f"select distinct {labels} from population_wide where area_code = '1100010' and age_from in (5, 80)"
    )
    assert set(rows.fetchall()) == {("municipality", "11", "RO", "Rondônia", "Norte", age) for age in ("5-9", "80+")}
    assert demo.sql("from duckdb_views() where view_name = 'population_wide'").fetchall()


def test_it_works_in_a_renamed_or_attached_copy(demo, demo_out, tmp_path):
    shutil.copy(demo_out / "warehouse.duckdb", tmp_path / "brasil.duckdb")
    expected = demo.sql("select count(*) from population_wide").fetchall()
    with duckdb.connect(tmp_path / "brasil.duckdb", read_only=True) as renamed:
        assert renamed.sql("select count(*) from marts.population_wide").fetchall() == expected
    with duckdb.connect() as other:
        other.execute(f"attach '{tmp_path / 'brasil.duckdb'}' as copied (read_only)")
        assert other.sql("select count(*) from copied.marts.population_wide").fetchall() == expected


@pytest.mark.parametrize(
    ("skipped", "expected"),
    [
        ("projection_id like 'current%'", ("logistic_shares", "municipality", True, True)),
        ("level = 'municipality'", ("latest_census", "state", True, True)),
    ],
)
def test_without_current_it_takes_the_most_detailed_and_recent(awkward, tmp_path, skipped, expected):
    with duckdb.connect(shutil.copy(awkward.out / "warehouse.duckdb", tmp_path)) as connection:
        connection.execute(f"update marts.dim_projection set status = 'skipped' where {skipped}")
        marts.change(
            connection,
            "update marts.fct_population set projection_id = 'logistic_shares' where projection_id = 'duchesne'",
        )
        found = connection.sql("""
            select distinct projection_id, level, state_name is not null, region_name is not null
            from marts.population_wide
        """)
        assert found.fetchall() == [expected]


def test_age_labels_sort_as_ages_do(awkward, tmp_path):
    ages = [(0, 0), (1, 4), (5, 9), (10, 14), (95, 99), (100, 104), (105, None)]
    with duckdb.connect(shutil.copy(awkward.out / "warehouse.duckdb", tmp_path)) as connection:
        marts.change(connection, "delete from marts.fct_population")
        connection.executemany(
            "insert into marts.fct_population values ('current', '1100010', 2030, 'male', ?, ?, 1)", ages
        )
        labels = [
            label
            for (label,) in connection.sql("select age_label from marts.population_wide order by age_from").fetchall()
        ]
    assert labels == sorted(labels) == ["00", "01-04", "05-09", "10-14", "95-99", "age 100-104", "age 105+"]


@pytest.mark.slow
def test_duckdb_1_reads_every_table_and_view(demo_out):
    old_client.check_opens(demo_out / "warehouse.duckdb")
