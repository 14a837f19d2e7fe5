"""A file for each mart."""

from pathlib import Path

import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

from coorte.export import brazilian_csv
from coorte.export.catalog import Mart
from coorte.export.outcome import Outcome
from coorte.export.selection import Selection
from coorte.export.sheets import MOST_ROWS
from coorte.export.staging import staged


def write_folder(selection: Selection, folder: Path, file_format: str) -> Outcome:
    suffix, write = FORMATS[file_format]
    outcome = Outcome(str(folder))
    with staged(folder) as draft:
        for mart in selection.tables:
            name = mart.name + suffix
            write(selection, mart, draft / name)
            outcome.rows[name] = rows = selection.count(selection.source(mart.name))
            if write is _write_brazilian_csv and rows > MOST_ROWS:
                outcome.notes.append(
                    f"Excel opens only the first {MOST_ROWS:,} rows of {name}: narrow it with --projection, --area"
                    " or --year"
                )
    namesakes = [name + suffix for name in selection.marts]
    if older := [name for name in namesakes if name not in outcome.rows and (folder / name).exists()]:
        outcome.notes.append(f"not part of this export, and left as they were: {', '.join(older)}")
    return outcome


def _write_parquet(selection: Selection, mart: Mart, path: Path) -> None:
    metadata = {"description": mart.description, **selection.release}
    batches = selection.batches(selection.query(mart))
    fields = [
        field.with_metadata({"description": column.description})
        for field, column in zip(batches.schema, mart.columns, strict=True)
    ]
    schema = pa.schema(fields, metadata=metadata)
    with path.open("wb") as file, pyarrow.parquet.ParquetWriter(file, schema) as writer:
        for batch in batches:
            writer.write_batch(batch)


def _write_csv(selection: Selection, mart: Mart, path: Path) -> None:
    batches = selection.batches(selection.query(mart))
    with path.open("wb") as file, pyarrow.csv.CSVWriter(file, batches.schema) as writer:
        for batch in batches:
            writer.write_batch(batch)


def _write_brazilian_csv(selection: Selection, mart: Mart, path: Path) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write(";".join(column.name for column in mart.columns) + "\r\n")
        # Formatting after the sort keeps long lines out of it.
        lines = f"select {brazilian_csv.line(mart.columns)} from ({selection.query(mart)})"
        for batch in selection.batches(lines):
            file.writelines(line + "\r\n" for line in batch.column(0).to_pylist())


FORMATS = {
    "parquet": (".parquet", _write_parquet),
    "csv": (".csv", _write_csv),
    "csv-br": (".csv", _write_brazilian_csv),
}
