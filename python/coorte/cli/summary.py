"""What `coorte run` prints at the end, read back from the warehouse that it published."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from coorte.build.output import Output
from coorte.portable import typed
from coorte.quality.findings import describe_findings
from coorte.quality.jumps import describe_jumps
from coorte.quality.verdict import describe_backtest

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
INDICATORS = """
    select
        indicator || coalesce(' (' || nullif(source, 'unstated') || ')', ''),
        first_year || '-' || last_year,
        concat_ws(
            '; ',
            if(is_used, 'followed by current (fct_estimates)', 'not used by current: ' || reason),
            if(shapes_denominators, 'shapes fct_denominators between censuses', null),
            caution
        )
    from dim_symptomatic_indicator
    order by all
"""
SKIPPED = """
    select projection_id, reason from dim_projection where status = 'skipped'
    union all
    select 'band ' || band || ' of age_bands.csv', reason from dim_age_band where reason is not null
    order by all
"""


def summarize(output: Output, warnings: Sequence[str], seconds: float) -> str:
    with output.read() as connection:
        verdict, doubts = describe_backtest(connection)
        sections = {
            "Data set": _dataset(connection),
            "Projections built": _headlines(connection, kept=False) or ["none"],
            "Kept from an earlier run, with the same inputs": _headlines(connection, kept=True),
            "Skipped": _aligned(connection.execute(SKIPPED).fetchall()),
            "Backtest": verdict,
            "Indicators": _aligned(connection.execute(INDICATORS).fetchall()),
            "Institutions": _institutions(connection),
            "Warnings": [*warnings, *doubts, *describe_jumps(connection), *describe_findings(connection, "warning")],
            "Where to look": _places(output),
        }
    blocks = ["\n  ".join([title, *lines]) for title, lines in sections.items() if lines]
    return "\n\n".join([f"\nBuilt and checked in {seconds:.0f} s.", *blocks])


def _dataset(connection: DuckDBPyConnection) -> list[str]:
    [(name, is_synthetic)] = connection.execute("select name, is_synthetic from dim_dataset").fetchall()
    levels = connection.execute("select level, count(*) from dim_area group by level order by min(depth), level")
    return [
        f"{name} (SYNTHETIC: invented figures, not for real use)" if is_synthetic else name,
        "Areas by level: " + ", ".join(f"{level} {count:,}" for level, count in levels.fetchall()),
    ]


def _headlines(connection: DuckDBPyConnection, *, kept: bool) -> list[str]:
    rows = connection.execute(HEADLINES, [kept]).fetchall()
    return _aligned(
        [
            (
                projection,
                f"by {level}",
                area,
                f"{first:>11,.0f} in {base} -> {last:>11,.0f} in {horizon}",
                "" if is_for_planning else "not for planning",
            )
            for projection, level, area, is_for_planning, base, first, horizon, last in rows
        ]
    )


def _institutions(connection: DuckDBPyConnection) -> list[str]:
    sources = {False: "listed in institutional_population.csv", True: "inferred from an excess of young men"}
    return [
        f"{people:,.0f} people in {areas:,} {'area' if areas == 1 else 'areas'}, {sources[is_inferred]}, "
        "stay at their ages (fct_institutional_population)"
        for is_inferred, areas, people in connection.execute(INSTITUTIONS).fetchall()
    ]


def _places(output: Output) -> list[str]:
    return _aligned(
        [
            ("Report", str(output.report / "index.html")),
            ("Warehouse", str(output.warehouse)),
            ("Quality", str(output.quality / "index.html")),
            ("dbt log", str(output.log)),
            ("Try", f'coorte sql "from fct_indicators limit 10" --out {typed(output.folder)}'),
        ]
    )


def _aligned(rows: Sequence[Sequence[object]]) -> list[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    return ["  ".join(str(cell).ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
