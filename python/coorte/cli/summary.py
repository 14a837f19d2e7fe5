"""What `coorte run` prints at the end, read back from the warehouse that it published."""

import csv
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from duckdb import DuckDBPyConnection

from coorte.build.output import Output
from coorte.build.releases import latest_folder
from coorte.dataset.problems import Note
from coorte.portable import typed
from coorte.project import project_dir
from coorte.quality.findings import describe_findings
from coorte.quality.jumps import describe_jumps, outline_jumps
from coorte.quality.verdict import describe_backtest

MOST_WARNINGS = 12
MOST_PROJECTIONS = 5
FEW = 3
UNKNOWN_FILE = "unknown file "

# The first and last year that each built projection gives for each top-level area.
HEADLINES = """
    select
        projection_id, dim_projection.level, dim_area.name, is_for_planning,
        min(year), arg_min(population, year), max(year), arg_max(population, year)
    from dim_projection
    inner join fct_population_totals using (projection_id)
    inner join dim_area using (area_code)
    where status = 'built' and depth = 0
        and (projection_id in (select value from dim_settings where setting = 'kept')) = ?
    group by projection_id, dim_projection.level, area_code, dim_area.name, is_for_planning
    order by not is_for_planning, projection_id, area_code
"""
INSTITUTIONS = """
    select is_inferred, count(distinct area_code), sum(population)
    from fct_institutional_population inner join dim_projection using (projection_id)
    where projection_id = 'current' and year = base_year
    group by all
    order by all
"""
USE = """
    case
        when is_used then 'followed by current (fct_estimates)'
        when checks_census then 'only checks the last census: ' || reason
        else 'not used by current: ' || reason
    end
"""
INDICATORS = f"""
    select
        indicator || coalesce(' (' || nullif(source, 'unstated') || ')', ''),
        first_year || '-' || last_year,
        concat_ws(
            '; ',
            {USE},
            if(shapes_denominators, 'shapes fct_denominators between censuses', null),
            caution
        )
    from dim_symptomatic_indicator
    order by all
"""
USES = f"""
    select
        string_agg(indicator || ' to ' || last_year, ', ' order by indicator, source)
        || ': ' || concat_ws('; ', {USE}, caution)
    from dim_symptomatic_indicator
    group by is_used, checks_census, reason, caution
    order by not is_used, not checks_census, reason, caution
"""
NAMED = """
    select name from (
        select 1 as rank, value as name from dim_settings where setting = 'only'
        union all
        select 2, projection_id from dim_projection
        where status = 'built' and not list_contains(?, projection_id)
            and projection_id not in (select value from dim_settings where setting = 'kept')
    )
    order by rank, name
"""
UNFIT_BANDS = "select 'band ' || band || ' of age_bands.csv', reason from dim_age_band where reason is not null"
SKIPPED = f"""
    select projection_id, reason from dim_projection where status = 'skipped'
    union all
    {UNFIT_BANDS}
    order by all
"""


def summarize(output: Output, warnings: Sequence[str], seconds: float, *, verbose: bool = False) -> str:
    """One screen, or everything. Everything is also left in a file, so that reading it takes no second build."""
    with output.read() as connection:
        verdict, doubts = describe_backtest(connection)
        warnings = [*warnings, *doubts]
        release = _release(connection, output)
        whole = {
            "Data set": _dataset(connection),
            "Projections built": _aligned(_headlines(connection, kept=False)) or ["none"],
            "Kept from an earlier run, with the same inputs": _aligned(_headlines(connection, kept=True)),
            "Skipped": _aligned(connection.execute(SKIPPED).fetchall()),
            "Backtest": verdict,
            "Indicators": _aligned(connection.execute(INDICATORS).fetchall()),
            "Institutions": _institutions(connection),
            "Warnings": [*warnings, *describe_jumps(connection), *describe_findings(connection, "warning")],
            "Where to look": _aligned([*_places(output), *release]),
        }
        built = f"Built and checked in {seconds:.0f} s"
        details = output.quality / "summary.txt"
        details.write_text(text := _text({f"{built}.": [""], **whole}), encoding="utf-8")
        if verbose:
            return text
        uses = [use for (use,) in connection.execute(USES).fetchall()]
        unfit = [f"{what} is skipped: {reason}" for what, reason in connection.execute(UNFIT_BANDS).fetchall()]
        findings = describe_findings(connection, "warning", _named(connection))
        brief = _text(
            {
                f"{built}: {whole['Data set'][0]}": [*_leading(connection), *uses],
                "Backtest": verdict,
                "Warnings": [*_shortened([*warnings, *unfit]), *outline_jumps(connection, FEW), *_to_act_on(findings)],
            }
        )
    places = [("Report", output.report / "index.html"), ("Warehouse", output.warehouse), ("As --verbose", details)]
    return "\n".join([brief, "", *_aligned([*places, *release])])


def _text(sections: Mapping[str, Sequence[str]]) -> str:
    return "\n" + "\n\n".join("\n  ".join([title, *lines]).rstrip() for title, lines in sections.items() if lines)


def _named(connection: DuckDBPyConnection) -> list[str]:
    """`current`, what --only names, and what the data set added and this run built."""
    with (project_dir() / "seeds" / "assumptions" / "projections.csv").open(encoding="utf-8", newline="") as file:
        shipped = [row["projection_id"] for row in csv.DictReader(file)]
    return list(dict.fromkeys(["current", *(name for (name,) in connection.execute(NAMED, [shipped]).fetchall())]))


def _leading(connection: DuckDBPyConnection) -> list[str]:
    """The named projections, or the first few if none was built; then a count of the others."""
    named = _named(connection)
    built, kept = (_headlines(connection, kept=kept) for kept in (False, True))
    rows = [row for name in named for row in built + kept if row[0] == name][:MOST_PROJECTIONS] or built[:FEW]
    reasons = dict(
        connection.execute("select projection_id, reason from dim_projection where reason is not null").fetchall()
    )
    others = {
        "built": {row[0] for row in built} - {row[0] for row in rows},
        "kept from an earlier run": {row[0] for row in kept} - {row[0] for row in rows},
        "skipped": reasons.keys() - named,
    }
    counts = ", ".join(f"{len(names)} {state}" for state, names in others.items() if names)
    skipped = [f"{name} was skipped: {reasons[name]}" for name in named if name in reasons]
    return [*skipped, *_aligned(rows), *([f"Other projections: {counts}"] if counts else [])]


def _to_act_on(warnings: Sequence[str]) -> list[str]:
    return [warning for warning in warnings if not isinstance(warning, Note)]


def _shortened(warnings: Sequence[str]) -> list[str]:
    """If they would fill the screen, the first few about each file, so that no file hides another."""
    warnings = _to_act_on(warnings)
    if len(unknown := [warning for warning in warnings if warning.startswith(UNKNOWN_FILE)]) > 1:
        files = (warning.removeprefix(UNKNOWN_FILE).replace(" was ignored", "") for warning in unknown)
        warnings = [f"unknown files were ignored: {', '.join(files)}", *(w for w in warnings if w not in unknown)]
    if len(warnings) <= MOST_WARNINGS:
        return warnings
    by_subject = defaultdict(list)
    for warning in warnings:
        file = re.match(r"[\w.]+\.csv", warning)
        by_subject[file[0] if file else " ".join(warning.split()[:2])].append(warning)
    lines = []
    for alike in by_subject.values():
        lines += alike if len(alike) <= FEW + 1 else [*alike[:FEW], f"  and {len(alike) - FEW:,} more like these"]
    return lines


def _dataset(connection: DuckDBPyConnection) -> list[str]:
    [(name, is_synthetic)] = connection.execute("select name, is_synthetic from dim_dataset").fetchall()
    levels = connection.execute("select level, count(*) from dim_area group by level order by min(depth), level")
    return [
        f"{name} (SYNTHETIC: invented figures, not for real use)" if is_synthetic else name,
        "Areas by level: " + ", ".join(f"{level} {count:,}" for level, count in levels.fetchall()),
    ]


def _headlines(connection: DuckDBPyConnection, *, kept: bool) -> list[tuple[str, ...]]:
    rows = connection.execute(HEADLINES, [kept]).fetchall()
    return [
        (
            projection,
            f"by {level}",
            area,
            f"{first:>11,.0f} in {base} -> {last:>11,.0f} in {horizon}",
            "" if is_for_planning else "not for planning",
        )
        for projection, level, area, is_for_planning, base, first, horizon, last in rows
    ]


def _institutions(connection: DuckDBPyConnection) -> list[str]:
    sources = {False: "listed in institutional_population.csv", True: "inferred from an excess of young men"}
    return [
        f"{people:,.0f} people in {areas:,} {'area' if areas == 1 else 'areas'}, {sources[is_inferred]}, "
        "stay at their ages (fct_institutional_population)"
        for is_inferred, areas, people in connection.execute(INSTITUTIONS).fetchall()
    ]


def _release(connection: DuckDBPyConnection, output: Output) -> list[tuple[str, str]]:
    named = connection.execute("select release_name, release_date from dim_dataset where release_name is not null")
    return [
        ("Release", f"{name}, of {day}, is kept in {latest_folder(output.releases, name)}")
        for name, day in named.fetchall()
    ]


def _places(output: Output) -> list[tuple[str, str]]:
    return [
        ("Report", str(output.report / "index.html")),
        ("Warehouse", str(output.warehouse)),
        ("Quality", str(output.quality / "index.html")),
        ("dbt log", str(output.log)),
        ("Try", f'coorte sql "from fct_indicators limit 10" --out {typed(output.folder)}'),
    ]


def _aligned(rows: Sequence[Sequence[object]]) -> list[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    return ["  ".join(str(cell).ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
