"""The steps of `coorte run`."""

import importlib
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Protocol

import duckdb

from coorte.build.confinement import temporary_files_in
from coorte.build.dbt_command import DbtError, start_dbt
from coorte.build.limits import Limits, count_areas
from coorte.build.outcome import check_outcome, refuse_skipped
from coorte.build.output import Output, flushing
from coorte.build.plan import plan_build
from coorte.dataset.problems import Note
from coorte.dataset.spec import input_folder
from coorte.errors import CoorteError, DatasetError
from coorte.portable import typed
from coorte.project import project_dir
from coorte.quality.findings import describe_findings
from coorte.report.boundaries import keep_boundaries, thin_boundaries
from coorte.report.write import write_report

# With --only, the models that a test compares the new results with are in the warehouse already.
BUILD = ("build", "--exclude-resource-type=unit_test", "--indirect-selection=eager")
# Each invariant is checked once. These tests repeat a quality check, or the test of a table that a view expands.
EXCLUDE = ("--exclude", "tag:checked_elsewhere")
SEEDS_BY_HOOK = ["--exclude-resource-type=seed"]


class Listener(Protocol):
    def stage(self, title: str) -> None: ...

    def step(self, done: int, total: int, name: str) -> None: ...


def build_warehouse(
    data: Path | None,
    output: Output,
    limits: Limits,
    listener: Listener,
    only: Sequence[str] = (),
    given: Mapping[str, str] | None = None,
) -> list[str]:
    """Build `data`, else the rows of seeds/input, else the demo. Only a good build is published.

    `given` may hold a `horizon` and a `release`. Returns the warnings of its input and of dbt.
    """
    given = given or {}
    data = data or input_folder(project_dir() / "seeds")
    if data is not None and not data.is_dir():
        raise DatasetError(f"{data}: no such folder; a data set is a folder with at least areas.csv and census.csv")
    sized = limits.sized_for(count_areas(data) if data else 0)

    with (
        output.draft(given.get("release")) as draft,
        temporary_files_in(draft.folder),
        ThreadPoolExecutor(1) as background,
        flushing(draft.warehouse),
    ):
        seeds = draft.folder / "seeds"
        with start_dbt(folder=draft.folder, seeds=seeds, target=output.dbt_target, log=output.log, limits=sized) as dbt:
            listener.stage(f"Reading {data}" if data else "Generating the demo data set")
            try:
                plan = plan_build(data, output.warehouse, draft.folder, seeds, limits, only, given)
                refuse_skipped(plan.obstacles)
            except CoorteError:
                # It is only a copy of the last one, and no failed build to look into.
                draft.warehouse.unlink(missing_ok=True)
                raise

            for warning in plan.warnings:
                if not isinstance(warning, Note):
                    listener.stage(f"Warning: {warning}")
            listener.stage("Building and testing the models")
            # These take seconds of one core, and dbt's many small steps leave one idle.
            background.submit(importlib.import_module, "coorte.quality.validate")
            boundaries = None if plan.update else background.submit(thin_boundaries, plan.data, plan.area_codes)
            selection = plan.update.dbt_selection if plan.update else SEEDS_BY_HOOK
            try:
                warnings = plan.warnings + dbt.run([*BUILD, *EXCLUDE, *selection], listener.step)
            except DbtError as error:
                if draft.warehouse.exists():
                    raise DbtError(f"{error}\n{_look_inside(output.failed)}") from error
                raise

        with limits.connect(draft.warehouse) as connection, ThreadPoolExecutor(1) as checker:
            if plan.update:
                plan.update.merge.finish(connection)
            warnings += check_outcome(connection, only, plan.expected)
            if boundaries:
                warnings += keep_boundaries(connection, boundaries.result())
            listener.stage("Checking the results and writing the report")
            checked = checker.submit(_check, connection.cursor(), draft.quality, output.failed)
            warnings += write_report(connection, draft.report, wait_for_checks=checked.result)
            # Only the file is published, so nothing may be left in its write-ahead log.
            connection.execute("checkpoint")
    return warnings


def _check(connection: duckdb.DuckDBPyConnection, docs: Path, failed: Path) -> None:
    from coorte.quality.validate import check_quality

    try:
        with connection:
            check_quality(connection, docs)
            impossible = describe_findings(connection, "error")
    except duckdb.Error as error:
        raise CoorteError(f"the quality checks could not run: {error}") from error
    if impossible:
        pages = f"Data Docs: {failed / docs.name / 'index.html'}"
        raise CoorteError("\n".join(["the results hold impossible values", *impossible, pages, _look_inside(failed)]))


def _look_inside(failed: Path) -> str:
    return f'what was built: coorte sql "show all tables" --out {typed(failed)}'
