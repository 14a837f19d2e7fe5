"""Wall time and peak memory of `coorte run` on the demo and on any data sets given, beside an empty `dbt build`.

Each data set is built whole into an empty folder, and `current` alone into another. Then one of its states is built,
and a planned change in one of its towns is added with --only. An empty build is timed before each run, so that both
meet the same load. Memory is the highest sum of resident set sizes over the whole process tree, sampled 20 times a
second. Last, each view gives one place, also in the DuckDB that is installed in the folder COORTE_OLD_DUCKDB.
"""

import argparse
import contextlib
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import psutil

from coorte.build.output import Output
from coorte.demo import write_demo

SAMPLE_SECONDS = 0.05
EMPTY_PROJECT = {
    "dbt_project.yml": "{name: empty, profile: empty, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "{empty: {target: only, outputs: {only: {type: duckdb, path: ':memory:'}}}}",
    "models/one.sql": "select 1 as one",
}


def tree_rss(root: psutil.Process) -> int:
    total = 0
    with contextlib.suppress(psutil.NoSuchProcess):
        for process in [root, *root.children(recursive=True)]:
            with contextlib.suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss
    return total


def measure(command: list[str]) -> tuple[float, int]:
    """Seconds and peak bytes of one command."""
    with tempfile.TemporaryFile("w+") as log:
        started, peak = time.perf_counter(), 0
        process = subprocess.Popen(command, stdout=log, stderr=log)
        root = psutil.Process(process.pid)
        while process.poll() is None:
            peak = max(peak, tree_rss(root))
            time.sleep(SAMPLE_SECONDS)
        if process.returncode:
            log.seek(0)
            sys.exit(log.read())
        return time.perf_counter() - started, peak


def add_projections(data: Path, *rows: dict[str, str]) -> None:
    path = data / "projections.csv"
    existing = [pd.read_csv(path, dtype=str)] if path.exists() else []
    pd.concat([*existing, pd.DataFrame(rows)]).to_csv(path, index=False)


def empty_dbt_build() -> float:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in EMPTY_PROJECT.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(text)
        dbt = str(Path(sys.executable).with_name("dbt"))
        return measure([dbt, "build", "--project-dir", folder, "--profiles-dir", folder])[0]


def view_seconds(out: Path) -> dict[str, dict[str, list[float]]]:
    """By version of DuckDB and view."""
    command = [sys.executable, str(Path(__file__).with_name("views.py")), str(Output(out).warehouse)]
    old = [{"PYTHONPATH": folder}] if (folder := os.environ.get("COORTE_OLD_DUCKDB")) else []
    return dict(json.loads(subprocess.check_output(command, env=os.environ | client)) for client in [{}, *old])


def cut_state(source: Path, state: str, data: Path) -> str:
    """Write the rows of one state and of its towns, and return the code of the first town."""
    areas = pd.read_csv(source / "areas.csv", dtype=str)
    towns = areas.area_code[areas.parent_code == state]
    if towns.empty:
        sys.exit(f"{source} has no area under {state}: give --state")
    data.mkdir()
    for path in {*source.glob("*.csv")} - {source / "fixed_date_migrants.csv"}:  # Those come from other states.
        rows = pd.read_csv(path, dtype=str, keep_default_na=False)
        for column in rows.columns.intersection(["area_code", "from_area_code"]):
            rows = rows[rows[column].isin([state, *towns])]
        if path.stem == "areas":
            rows = rows.assign(parent_code=rows.parent_code.where(rows.area_code != state))
        rows.to_csv(data / path.name, index=False)
    if (boundaries := source / "boundaries.topojson.gz").exists():
        (data / boundaries.name).write_bytes(boundaries.read_bytes())
    return str(towns.iloc[0])


class Run(NamedTuple):
    empty_seconds: float
    seconds: float
    peak_bytes: int
    file_bytes: int


def coorte_run(out: Path, *options: str) -> list[str]:
    return [sys.executable, "-m", "coorte", "run", "--out", str(out), *options]


def beside_empty(out: Path, *options: str) -> Run:
    return Run(empty_dbt_build(), *measure(coorte_run(out, *options)), Output(out).warehouse.stat().st_size)


def what_if(source: Path, state: str, scratch: Path, options: list[str]) -> Run:
    data, out = scratch / "state", scratch / "state-out"
    town = cut_state(source, state, data)
    options = [*options, "--data", str(data)]
    measure(coorte_run(out, *options))
    add_projections(data, {"projection_id": "estate", "based_on": "current", "method": "scenario"})
    change = {"projection_id": "estate", "area_code": town, "year": 2030, "people": 500}
    pd.DataFrame([change]).to_csv(data / "planned_changes.csv", index=False)
    return beside_empty(out, *options, "--only", "estate")


def report(source: Path, state: str, repeat: int, options: list[str]) -> None:
    rounds, full = [], [*options, "--data", str(source)]
    for _ in range(repeat):
        with tempfile.TemporaryDirectory() as folder:
            scratch = Path(folder)
            rounds.append(
                {
                    "everything": beside_empty(scratch / "out", *full),
                    "current alone": beside_empty(scratch / "alone", *full, "--only", "current"),
                    "a town's what-if, in one state": what_if(source, state, scratch, options),
                }
            )
            views = view_seconds(scratch / "out")
    empties = [run.empty_seconds for runs in rounds for run in runs.values()]
    empty = statistics.median(empties)
    print(f"\n{source.name}: an empty dbt build takes {empty:.1f} s ({min(empties):.1f} to {max(empties):.1f}).\n")
    print("| Run | Median seconds | Range | In empty builds | Peak MiB | File MB |\n|---|" + "--:|" * 5)
    for name in rounds[0]:
        seconds, peak = [runs[name].seconds for runs in rounds], max(runs[name].peak_bytes for runs in rounds)
        median, spread = statistics.median(seconds), f"{min(seconds):.0f} to {max(seconds):.0f}"
        sizes = f"{peak >> 20:,} | {max(runs[name].file_bytes for runs in rounds) / 1e6:,.0f}"
        print(f"| {name} | {median:.0f} | {spread} | {median / empty:.1f} | {sizes} |")
    print("\n| One place, ms: median, slowest | DuckDB " + " | DuckDB ".join(views) + " |\n|---|" + "--:|" * len(views))
    for view in next(iter(views.values())):
        cells = (f"{1000 * statistics.median(own[view]):.0f}, {1000 * max(own[view]):.0f}" for own in views.values())
        print(f"| {view} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to `coorte run`.")
    parser.add_argument("--data", type=Path, action="append", default=[], metavar="DIR", help="may be repeated")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="report the median time of N runs")
    parser.add_argument("--state", default="23", metavar="CODE", help="the state of the what-if (default: Ceará)")
    arguments, options = parser.parse_known_args()

    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as scratch:
        write_demo(demo := Path(scratch, "demo"))
        for source in [demo, *arguments.data]:
            report(source, arguments.state, arguments.repeat, options)


if __name__ == "__main__":
    main()
