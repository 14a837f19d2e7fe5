"""Prepare the seeds of a run, and decide whether it updates the last warehouse or starts from nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from coorte.build.limits import Limits
from coorte.build.output import WAREHOUSE
from coorte.build.update import Update
from coorte.dataset import prepare_seeds
from coorte.dataset.prepare import prepared_rows
from coorte.dataset.problems import shown, suggestion
from coorte.dataset.spans import Spans
from coorte.demo import write_demo
from coorte.errors import CoorteError


@dataclass(frozen=True)
class Plan:
    data: Path
    area_codes: set[str]
    warnings: list[str]
    update: Update | None
    obstacles: dict[str, str]
    """Why projections that `--only` names cannot be built."""
    expected: dict[str, bool]
    """The projections that have no obstacle, and whether the data set added each."""


def plan_build(
    data: Path | None,
    last: Path,
    draft: Path,
    seeds: Path,
    limits: Limits,
    only: Sequence[str],
    given: Mapping[str, str] | None = None,
) -> Plan:
    folder = data or draft / "demo"
    if data is None:
        write_demo(folder)
    update = Update(last, draft, limits, folder) if only and last.exists() else None
    digests, rows = (update.digests, update.rows) if update else (None, None)
    settings = {**(update.lasting_settings(only) if update else {}), **(given or {})}
    expected: dict[str, bool] = {}
    obstacles: dict[str, str] = {}
    scored: dict[str, str] = {}

    def check_named(spans: Spans) -> None:
        expected.update({name: spans.is_users(span) for name, span in spans.items() if not span.obstacle})
        for name in only:
            if name not in spans:
                raise CoorteError(f"--only: there is no projection {shown(name)}{suggestion(name, spans)}")
            if spans.is_only_scored(span := spans[name]):
                scored[name] = f"{span.idleness}; only its backtest is built"
            elif span.idleness:
                obstacles[name] = span.obstacle or "it runs only in the backtest, which takes three censuses"

    def prepare(selected: Sequence[str], loaded: Mapping[str, int | None]) -> list[str]:
        options = [*(("only", name) for name in selected), *settings.items(), *limits.settings()]
        return prepare_seeds(folder, seeds, options, loaded, digests=digests, loaded_rows=rows, on_plan=check_named)

    if update is None or update.replaces_demo:
        warnings, update = prepare(only, {}), None
    elif not update.obstacle:
        warnings = prepare(only, update.loaded) + update.start(seeds, only)
    if update and update.obstacle:
        warnings = prepare([*only, *update.last_projections], {})
        warnings.append(f"--only rebuilt every projection of {last}, because {update.obstacle}")
        update = None
    if update is None:
        (draft / WAREHOUSE).unlink(missing_ok=True)
    codes = set(prepared_rows(seeds, "areas").column("area_code").to_pylist())
    return Plan(folder, codes, [*scored.values(), *warnings], update, obstacles, expected)
