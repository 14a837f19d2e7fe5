"""The rows of a workbook's sheet on sources."""

from collections.abc import Iterator, Sequence

from coorte.export.selection import Selection
from coorte.export.sheets import Sheet

SYNTHETIC = "SYNTHETIC DATA: these figures are invented, to show the program. Do not quote them or plan with them."
RELEASE = {"release_name": "Release", "release_date": "Release date"}

Section = tuple[Sequence[str], Sequence[Sequence[object]]]


def sections(selection: Selection, sheets: Sequence[Sheet], notes: Sequence[str]) -> Iterator[Section]:
    """Each is a header and its rows."""
    if selection.is_synthetic:
        yield [SYNTHETIC], []
    release = selection.release
    tested = "last_backtested_year" if selection.marts["dim_projection"].has("last_backtested_year") else "null"
    yield (
        ["About"],
        [
            ("Data set", release["dataset"]),
            *((label, release[key]) for key, label in RELEASE.items() if key in release),
            ("Built by", f"Coorte {release['coorte_version']}. These are not official figures."),
            ("Selection", str(selection.filters)),
            ("Adding up", "Areas stand beside their parents: keep one projection_id and one level before adding up."),
            ("Rounding", "Cells hold unrounded figures, however they are shown."),
            *(("Note", note) for note in notes),
        ],
    )
    yield ["Sheet", "Holds"], [(sheet.name, sheet.description) for sheet in sheets]
    yield (
        ["Projection", "Description", "Method", "Base year", "Horizon", "Adds up to", "Backtested to"],
        selection.rows(f"""
            select
                projection_id, description, method, base_year, horizon_year,
                coalesce(parent_reference, parent_projection), {tested}
            from {selection.source("dim_projection")} where status = 'built' order by projection_id
        """),
    )
    yield (
        ["Input file", "SHA-256", "Rows"],
        selection.rows("select file_name, sha256, row_count from marts.dim_dataset_files order by file_name"),
    )
    for table in selection.filters.tables or ["fct_indicators"]:
        columns = selection.marts[table].columns
        yield [f"Column of {table}", "Meaning"], [(column.name, column.description) for column in columns]
