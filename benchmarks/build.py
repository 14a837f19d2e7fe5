"""Wall time and peak memory of `coorte run` on the demo and on any data sets given, beside an empty `dbt build`.

Each data set is built into an empty folder, and then again, when dbt reuses its parse of the project. Then a scenario
is added and built with --only. Last, `current` is built alone into another folder. An empty build is timed before each
run, so that both meet the same load. Memory is the highest sum of resident set sizes over the whole process tree,
sampled 20 times a second.
"""

import argparse
import contextlib
import os
import platform
import shutil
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


SERIES = {
    "series": "from fct_population where projection_id = 'current' and area_code = ?",
    "series by single age": "from population_by_age where area_code = ?",
}


def series_seconds(out: Path, query: str) -> list[float]:
    """Seconds to fetch one small area's rows, for each of 20 areas on a new connection."""
    with Output(out).read() as connection:
        areas = connection.sql(
            "select area_code from dim_area order by depth desc, hash(area_code) limit 20"
        ).fetchall()
        seconds = []
        for area in areas:
            started = time.perf_counter()
            connection.execute(query, area).fetchall()
            seconds.append(time.perf_counter() - started)
    return seconds


class Run(NamedTuple):
    empty_seconds: float
    seconds: float
    peak_bytes: int
    file_bytes: int


def beside_empty(out: Path, *options: str) -> Run:
    command = [sys.executable, "-m", "coorte", "run", "--out", str(out), *options]
    return Run(empty_dbt_build(), *measure(command), Output(out).warehouse.stat().st_size)


def one_round(source: Path | None, options: list[str]) -> tuple[dict[str, Run], dict[str, list[float]]]:
    with tempfile.TemporaryDirectory() as scratch:
        data, out = Path(scratch, "data"), Path(scratch, "out")
        full = [*options, "--data", str(source)] if source else options
        runs = {"first build": beside_empty(out, *full), "again": beside_empty(out, *full)}
        if source:
            data.mkdir()
            for path in filter(Path.is_file, source.iterdir()):
                shutil.copyfile(path, data / path.name)
        else:
            write_demo(data)
        add_projections(data, {"projection_id": "scenario", "based_on": "cedeplar", "migration": "none"})
        runs["one scenario"] = beside_empty(out, *options, "--data", str(data), "--only", "scenario")
        runs["current alone"] = beside_empty(Path(scratch, "alone"), *full, "--only", "current")
        return runs, {name: series_seconds(out, query) for name, query in SERIES.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to `coorte run`.")
    parser.add_argument("--data", type=Path, action="append", default=[], metavar="DIR", help="may be repeated")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="report the median time of N runs")
    arguments, options = parser.parse_known_args()

    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for data in [None, *arguments.data]:
        rounds, series = zip(*(one_round(data, options) for _ in range(arguments.repeat)), strict=True)
        empties = [run.empty_seconds for runs in rounds for run in runs.values()]
        empty = statistics.median(empties)
        print(f"\n{data.name if data else 'Demo'}")
        for name in SERIES:
            times = [1000 * seconds for one in series for seconds in one[name]]
            print(f"One area's {name} takes {statistics.median(times):.0f} ms, and at most {max(times):.0f}.")
        print(f"An empty dbt build takes {empty:.1f} s ({min(empties):.1f} to {max(empties):.1f}).\n")
        print("| Run | Median seconds | Range | In empty builds | Peak MiB | File MB |\n|---|" + "--:|" * 5)
        for name in rounds[0]:
            seconds, peak = [runs[name].seconds for runs in rounds], max(runs[name].peak_bytes for runs in rounds)
            median, spread = statistics.median(seconds), f"{min(seconds):.0f} to {max(seconds):.0f}"
            sizes = f"{peak >> 20:,} | {max(runs[name].file_bytes for runs in rounds) / 1e6:,.0f}"
            print(f"| {name} | {median:.0f} | {spread} | {median / empty:.1f} | {sizes} |", flush=True)


if __name__ == "__main__":
    main()
