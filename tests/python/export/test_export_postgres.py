from collections import Counter
from urllib.parse import urlsplit

import manual
import psycopg
import pytest

from coorte.errors import CoorteError
from coorte.export import postgres as writer

SMALL = ("--table", "fct_population", "--projection", "current", "--year", 2030)


@pytest.fixture
def server(postgres):
    with psycopg.connect(postgres, autocommit=True) as connection:
        connection.execute("drop schema if exists coorte cascade; set search_path = coorte")
        yield connection


def column(server, query):
    return [row[0] for row in server.execute(query)]


def test_every_mart_arrives_with_its_values_keys_and_comments(export, postgres, server, demo):
    assert urlsplit(postgres).password not in export(postgres, "--area", "RO")
    marts = demo.sql("""
        select table_name, min(column_name) filter (column_name in ('area_code', 'group_code')) from duckdb_columns()
        where schema_name = 'marts'
            and table_name not in (select view_name from duckdb_views() where view_name != 'population_wide')
        group by all
    """).fetchall()
    for table, code in marts:
        ancestors = "or area_code in ('0', '1')" if table == "dim_area" else ""
        where = f"where {code} like '11%' {ancestors}" if code else ""
        found = server.execute(f"select * from {table}").fetchall()
        assert Counter(found) == Counter(demo.sql(f"from {table} {where}").fetchall()), table

    constraints = """
        select pg_get_constraintdef(oid) from pg_constraint
        where conrelid = 'fct_population'::regclass and contype in ('p', 'f')
    """
    assert set(column(server, constraints)) == {
        "PRIMARY KEY (projection_id, area_code, year, sex, age_from)",
        "FOREIGN KEY (area_code) REFERENCES dim_area(area_code)",
        "FOREIGN KEY (projection_id) REFERENCES dim_projection(projection_id)",
    }
    assert "coorte_fct_population_area_code" in column(server, "select indexname from pg_indexes")
    unique = column(server, "select tablename from pg_indexes where indexdef like 'CREATE UNIQUE%'")
    assert {table for table, _ in marts} - set(unique) == {
        "population_wide",
        "fct_quality_findings",
        "fct_quality_results",
    }
    comments = column(
        server,
        """
        select col_description(format('coorte.%I', table_name)::regclass, ordinal_position)
        from information_schema.columns where table_schema = 'coorte'
    """,
    )
    assert len(comments) > 300
    assert all(comments)


def test_awkward_text_and_names_of_schemas_survive(export, postgres, server, awkward):
    export(postgres, "--table", "dim_area", "--schema", 'População "100%"', out=awkward.out)
    names = dict(server.execute('select area_code, name from "População ""100%""".dim_area').fetchall())
    assert {code: names[code] for code in awkward.names} == awkward.names


def test_a_new_export_replaces_the_last_and_keeps_what_the_user_built(export, postgres, server):
    export(postgres, *SMALL, "--table", "fct_indicators")
    server.execute("""
        create table notes as select 'mine' as note;
        create view mine as select distinct projection_id, year from population_wide;
        create index my_index on fct_population (sex);
        grant select on fct_population to public
    """)
    printed = export(postgres, "--table", "fct_population", "--projection", "cedeplar", "--year", 2040)
    assert "replaces: fct_indicators" in printed
    assert server.execute("select * from mine, notes").fetchall() == [("cedeplar", 2040, "mine")]
    assert "my_index" in column(server, "select indexname from pg_indexes")
    assert column(server, "select has_table_privilege('public', 'fct_population', 'select')") == [True]


def test_columns_that_are_gained_keep_the_users_views(export, postgres, server):
    export(postgres, *SMALL)
    # As an earlier version wrote the view.
    [query] = column(server, "select pg_get_viewdef('population_wide')")
    [comment] = column(server, "select obj_description('population_wide'::regclass)")
    *earlier, _ = (one.name for one in server.execute("select * from population_wide limit 0").description)
    server.execute(f"""
        drop view population_wide;
        create view population_wide as select {", ".join(earlier)} from ({query.rstrip(";")}) as wide;
        comment on view population_wide is $${comment}$$;
        create view mine as select sex from population_wide union select sex from fct_population
    """)
    export(postgres, *SMALL, "--names")
    assert sorted(column(server, "select * from mine")) == ["female", "male"]
    assert column(server, "select min(age_label) from population_wide") == ["00-04"]
    assert column(server, "select distinct area_name from fct_population where area_code = '11'") == ["Rondônia"]


def test_the_documented_grants_cover_tables_exported_later(export, postgres, server):
    export(postgres, "--table", "dim_area")
    server.execute(dict(manual.blocks("docs/connecting.md"))["sql"])
    export(postgres, *SMALL)
    server.execute("set role bi")
    assert column(server, "select count(*) > 0 from population_wide, dim_area") == [True]
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        server.execute("delete from fct_population")


def test_a_table_of_another_shape_is_made_anew(export, postgres, server):
    export(postgres, *SMALL)
    server.execute("alter table fct_population add column obsolete text")
    export(postgres, *SMALL)
    assert "obsolete" not in column(server, "select column_name from information_schema.columns")


def test_the_users_table_of_the_same_name_stops_the_export(export, postgres, server):
    server.execute("create schema coorte; create table dim_area as select 'mine' as note")
    assert "already has dim_area" in export(postgres, *SMALL, fails=True)
    assert column(server, "select * from dim_area") == ["mine"]


def test_a_table_that_the_users_view_needs_is_not_dropped(export, postgres, server):
    export(postgres, *SMALL)
    server.execute("create view mine as select distinct year from fct_population")
    assert "view mine depends on" in export(postgres, "--table", "dim_area", fails=True)
    assert column(server, "select * from mine") == [2030]


def test_a_failure_after_the_rows_leaves_the_last_export(export, postgres, server, monkeypatch):
    def fail(*_):
        raise CoorteError("planted")

    export(postgres, *SMALL)
    monkeypatch.setattr(writer, "add_keys", fail)
    export(postgres, *SMALL, "--year", 2031, fails=True)
    assert column(server, "select distinct year from fct_population") == [2030]


def test_a_user_who_owns_only_the_schema_can_export(export, postgres, server):
    server.execute("create role planner login password 'a@b/c'; create schema coorte authorization planner")
    export("postgresql://planner:a%40b%2Fc@" + postgres.split("@")[1], "--table", "dim_area")
    assert column(server, "select name from dim_area where parent_code is null") == ["Brasil"]


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("analyst:arara@{server}/postgres", "authentication failed"),
        ("analyst@{server}/postgres?password=arara", "authentication failed"),
        ("analyst:arara%zz@{server}/postgres", "cannot read"),
        ("analyst:arara@{server}/postgres?nonsense", "cannot read"),
        ("analyst:azul@arara@{server}/postgres", "cannot read"),
        ("analyst:azul/arara@{server}/postgres", "cannot read"),
        ("127.0.0.1:arara/postgres", "cannot read"),
    ],
)
def test_no_error_shows_the_password(export, postgres, address, message):
    url = "postgresql://" + address.format(server=f"127.0.0.1:{urlsplit(postgres).port}")
    printed = export(url, *SMALL, fails=True)
    assert message in printed
    assert "arara" not in printed


def test_single_ages_arrive_as_a_table_when_asked_for(export, postgres, server, demo):
    export(postgres, "--table", "population_by_age", "--group", "11001", "--year", 2030)
    [(people,)] = demo.sql(
        "select sum(population) from population_by_group where group_code = '11001' and year = 2030"
    ).fetchall()
    assert column(server, "select sum(population) from population_by_age") == [pytest.approx(people)]
