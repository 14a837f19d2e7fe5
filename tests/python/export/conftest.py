import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest

from coorte.cli import main

PASSWORD = "tucano-7f3a"
AWKWARD_NAMES = [
    "=1+1",
    "+55",
    "-x",
    "@SUM(A1)",
    "007",
    "5-9",
    "mar-20",
    'São "João"; d\'Oeste,\nSul',
    "",
    "=" + "x" * 300,
]


@pytest.fixture
def export(demo_out, capsys):
    """`export(target, "--year", 2030)` runs the command on the demo, or on `out`."""

    def run(target, *arguments, out=demo_out, fails=False):
        status = main(["export", "--out", str(out), "--to", str(target), *map(str, arguments)])
        printed = capsys.readouterr()
        assert status == int(fails), printed.err
        return printed.out + printed.err

    return run


@pytest.fixture(scope="session")
def awkward(demo, tmp_path_factory):
    """A few marts of the demo, called real, whose first municipalities have names that trip up spreadsheets."""
    out = tmp_path_factory.mktemp("awkward")
    with duckdb.connect(out / "warehouse.duckdb") as connection:
        connection.execute("create schema marts; use marts")
        for table in ("dim_area", "dim_dataset", "dim_dataset_files", "dim_projection"):
            connection.from_arrow(demo.sql(f"from {table}").to_arrow_table()).create(table)
        for table in ("fct_population", "fct_population_totals", "fct_indicators"):
            connection.from_arrow(demo.sql(f"from {table} where year = 2030").to_arrow_table()).create(table)
        [(view,)] = demo.sql("select sql from duckdb_views() where view_name = 'population_wide'").fetchall()
        connection.execute(view)
        connection.execute("update dim_dataset set is_synthetic = false, release_name = '=Revisão'")
        towns = connection.sql("select area_code from dim_area where level = 'municipality' order by 1").fetchall()
        names = {code: name for (code,), name in zip(towns, AWKWARD_NAMES, strict=False)}
        connection.executemany("update dim_area set name = $2 where area_code = $1", list(names.items()))
        connection.execute("update dim_area set name = 'Bom Jesus' where area_code in (?, ?)", towns[-1] + towns[50])
        connection.execute("""
            update dim_projection set status = 'skipped', reason = 'no life tables' where projection_id = 'ibge2002'
        """)
    return SimpleNamespace(out=out, names=names)


@pytest.fixture(scope="session")
def postgres():
    """The address of a throwaway server on a loopback port."""
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or [shutil.which("initdb")]
    if not found[-1]:
        pytest.skip("needs a PostgreSQL server's programs: apt-get install postgresql")
    programs = Path(found[-1]).parent
    # PostgreSQL refuses to run as root, and its own user cannot enter pytest's folders.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder, socket.socket() as probe:

        def run(program, *arguments):
            subprocess.run([programs / program, "-D", "data", *arguments], cwd=folder, user=user, check=True)

        Path(folder, "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)
            shutil.chown(Path(folder, "password"), user)
        run("initdb", "-U", "analyst", "--pwfile=password", "--auth=scram-sha-256", "-E", "UTF8", "--no-locale", "-N")
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
        probe.close()
        settings = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
        run("pg_ctl", "-w", "-l", "log", "-o", settings, "start")
        try:
            yield f"postgresql://analyst:{PASSWORD}@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")
