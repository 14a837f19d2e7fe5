"""Write the site."""

import json
import shutil
import uuid
from collections.abc import Callable
from pathlib import Path

import duckdb

from coorte.errors import CoorteError
from coorte.explain.texts import STEPS
from coorte.quality.verdict import is_in_sample
from coorte.report import tables
from coorte.report.areas import area_index, list_areas
from coorte.report.bundle import bundle
from coorte.report.groups import list_groups
from coorte.report.parts import AREAS_PER_PART, area_parts, collect_sections
from coorte.report.series import collect_series, ranked_series
from coorte.report.sql import Catalogue
from coorte.schemas import has_table

SITE = Path(__file__).with_name("site")
# An area in full takes about 20 KB.
DETAIL_LIMIT = 12_000


def write_report(
    connection: duckdb.DuckDBPyConnection, folder: Path, wait_for_checks: Callable[[], None] = lambda: None
) -> list[str]:
    """Write `folder/index.html`, and all that it loads in a subfolder with a new name. Returns warnings.

    The quality checks may run meanwhile: their results are read last, once `wait_for_checks` has returned.
    """
    files = folder / f"files-{uuid.uuid4().hex[:8]}"
    data = files / "data"
    data.mkdir(parents=True)
    (files / "vendor").mkdir()
    for source in (*SITE.glob("*.css"), *SITE.glob("vendor/*")):
        shutil.copyfile(source, files / source.relative_to(SITE))
    (files / "report.js").write_text(bundle(SITE / "js" / "app.js"), encoding="utf-8")
    try:
        warnings = _write_data(connection, data, wait_for_checks)
    except duckdb.Error as error:
        # An impossible value can break a query here, and the checks say where it is.
        wait_for_checks()
        advice = "; build it again with `coorte run`" if isinstance(error, duckdb.ProgrammingError) else ""
        raise CoorteError(f"cannot write the report from this warehouse{advice}\n{error}") from error
    page = (SITE / "index.html").read_text(encoding="utf-8").replace("FILES/", f"{files.name}/")
    (folder / "index.html").write_text(page, encoding="utf-8")
    return warnings


def _write_data(connection: duckdb.DuckDBPyConnection, data: Path, wait_for_checks: Callable[[], None]) -> list[str]:
    warnings = []
    catalogue = Catalogue(connection)
    list_areas(connection, DETAIL_LIMIT)
    [(areas, brief)] = connection.execute("select count(*), count_if(not has_detail) from report_areas").fetchall()
    groups = list_groups(connection) if "dim_group" in catalogue else []
    if brief:
        warnings.append(f"report: with over {DETAIL_LIMIT:,} areas, the {brief:,} smallest show only their totals")

    has_boundaries = has_table(connection, "maps", "boundaries")
    if has_boundaries:
        [(topology,)] = connection.execute("select topojson from maps.boundaries").fetchall()
        write_data(data, "boundaries", topology)

    collect_series(connection, catalogue)
    ranked = []
    for number, (name, figures) in enumerate(ranked_series(connection)):
        write_data(data, f"series-{number}", figures)
        ranked.append(name)

    [(is_brazil,)] = connection.execute("select count(area_code) > 0 from marts.fct_replication").fetchall()
    settings = {
        "areasPerPart": AREAS_PER_PART,
        "hasBoundaries": has_boundaries,
        "hasOfficialBrackets": "fct_fpm_brackets.official_year" in catalogue,
        "hasParentError": "fct_interval_coverage_by_region" in catalogue,
        "isBrazil": is_brazil,
        "isInSample": is_in_sample(connection),
        "ranked": ranked,
        "stepNames": STEPS,
    }
    write_data(data, "settings", json.dumps(settings))
    write_data(data, "index", area_index(connection))
    write_data(data, "groups", f"[{','.join(groups)}]")
    write_data(data, "overview", tables.as_json(connection, catalogue, tables.OVERVIEW))
    collect_sections(connection, catalogue)

    wait_for_checks()
    # Plain dbt does not run the quality checks.
    has_quality = has_table(connection, "marts", "fct_quality_results")
    trust = tables.TRUST | ({"quality": tables.QUALITY} if has_quality else {})
    write_data(data, "trust", tables.as_json(connection, catalogue, trust))
    for number, part in area_parts(connection, areas + len(groups), has_quality=has_quality):
        write_data(data, f"part-{number}", part)
    return warnings


def write_data(folder: Path, name: str, text: str | bytes) -> None:
    """JSON travels as scripts, because a page opened from disk may load a script but may not fetch a file."""
    with (folder / f"{name}.js").open("wb") as file:
        file.writelines([f'receive("{name}", '.encode(), text.encode() if isinstance(text, str) else text, b");\n"])
