"""The tables as tidy CSV files, and the dictionary of their columns."""

from collections.abc import Sequence
from pathlib import Path

import pyarrow as pa
import pyarrow.csv

from coorte.export.catalog import inert
from coorte.export.selection import BATCH_ROWS
from coorte.publication.subject import RELEASE, Subject
from coorte.publication.tables import Table

TYPES = {"string": "text", "double": "decimal", "bool": "boolean", "date32[day]": "date"}


def write_tidy(subject: Subject, tables: Sequence[Table], folder: Path) -> dict[str, int]:
    """Returns the rows of each file."""
    queries = {table.name: _query(subject, table) for table in tables}
    queries["release"] = f"select * replace ({inert('release_name')}, {inert('dataset')}) from ({RELEASE})"
    counts, entries = {}, []
    for name, query in queries.items():
        file = f"{name}.csv"
        batches = subject.connection.sql(query).to_arrow_reader(BATCH_ROWS)
        counts[file] = _write(batches, folder / file)
        about = subject.say(f"file.{name}")
        entries.append((file, "", "", f"{subject.say('word.synthetic')} {about}" if subject.is_synthetic else about))
        for column in batches.schema:
            kind = subject.say("type." + TYPES.get(str(column.type), "integer"))
            entries.append((file, column.name, kind, subject.say(f"meaning.{column.name}")))
    entries.append(("*.csv", "", "", subject.say("file.all")))
    dictionary = pa.table(list(map(list, zip(*entries, strict=True))), names=["file", "column", "type", "description"])
    return counts | {"dictionary.csv": _write(dictionary.to_reader(), folder / "dictionary.csv")}


def _query(subject: Subject, table: Table) -> str:
    keys = [inert(key) if key == "band" else key for key in table.keys]
    columns = [
        *("area_code", "area_name", "level"),
        "year as period_start, year + 1 as period_end" if table.is_of_periods else "year",
        *keys,
        *table.measures,
        f"year + {int(table.is_of_periods)} > {subject.tested} as is_beyond_backtest",
        *(["true as is_synthetic"] if subject.is_synthetic else []),
    ]
    named = [inert("code", "area_code"), inert("name", "area_name"), inert("level")]
    return f"""
        select {", ".join(columns)}
        from published_{table.name} inner join (select place, {", ".join(named)} from places) using (place)
        order by {", ".join(["place", "year", *table.keys])}
    """


def _write(batches: pa.RecordBatchReader, path: Path) -> int:
    rows = 0
    with path.open("wb") as file, pyarrow.csv.CSVWriter(file, batches.schema) as writer:
        for batch in batches:
            writer.write_batch(batch)
            rows += len(batch)
    return rows
