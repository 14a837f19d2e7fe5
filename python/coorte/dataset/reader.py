"""Read one CSV file into its table, checking its header and every value against a seed."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from coorte.dataset.cells import Batch, Cells, read_batches
from coorte.dataset.dialect import Dialect, sniff_dialect
from coorte.dataset.encoding import LEGACY_ENCODING, as_utf8
from coorte.dataset.notation import Notation, Settings
from coorte.dataset.problems import MAX_PER_CHECK, Problems, at, shown, suggestion
from coorte.dataset.spec import Column, Seed
from coorte.dataset.store import Store, file_label
from coorte.dataset.values import parse_column
from coorte.errors import DatasetError


def load_file(store: Store, seed: Seed, path: Path, settings: Settings, *, shipped: bool = False) -> int:
    """Returns the number of rows added. A row with a fault is not."""
    label, problems = file_label(seed.name, shipped=True) if shipped else path.name, store.problems
    try:
        text, encoding = as_utf8(path, store.scratch / "utf8.csv")
        if encoding == LEGACY_ENCODING:
            problems.warnings.append(
                f"{label}: not UTF-8, so read as Windows-1252; if accents look wrong, save it as CSV UTF-8"
            )
        dialect = sniff_dialect(text, seed.columns)
        if dialect and _header_fits(dialect, label, seed, problems):
            return store.insert(seed, _typed_batches(text, dialect, label, seed, settings, problems), shipped=shipped)
    except DatasetError as error:
        problems.error(str(error))
    except OSError as error:
        problems.error(f"{label}: cannot be read: {error.strerror or error}")
    return 0


def _header_fits(dialect: Dialect, label: str, seed: Seed, problems: Problems) -> bool:
    before = problems.count
    header = dialect.header
    absent = [name for name in seed.columns if name not in header]
    if missing := [name for name in absent if not seed.columns[name].optional]:
        found = ", ".join(shown(name) for name in header[:20])
        problems.error(at(label, dialect.header_line, f"missing column {', '.join(missing)}; the header has {found}"))
    for name, times in Counter(header).items():
        if name in seed.columns and times > 1:
            problems.error(at(label, dialect.header_line, f"column {name} appears {times} times"))
        elif name and name not in seed.columns:
            problems.warnings.append(f"{label}: unknown column {shown(name)} was ignored{suggestion(name, absent)}")
    return problems.count == before


def _typed_batches(
    path: Path, dialect: Dialect, label: str, seed: Seed, settings: Settings, problems: Problems
) -> Iterator[pa.Table]:
    """The seed's columns that the file has, and `_line`."""

    def known(batch: Batch) -> list[tuple[Column, Cells]]:
        pairs = zip(dialect.header, batch.columns, strict=True)
        return [(seed.columns[name], cells) for name, cells in pairs if name in seed.columns]

    def scan() -> Iterator[tuple[Column, Cells, np.ndarray]]:
        for batch in read_batches(path, dialect, label, Problems()):
            yield from ((column, cells, batch.lines) for column, cells in known(batch))

    def report(batch: Batch, cells: Cells, bad: np.ndarray, cause: str) -> None:
        rows = np.flatnonzero(bad[cells.positions])
        faulty[rows] = True
        examples = rows[: MAX_PER_CHECK - listed[cause]]
        for row in examples:
            value = shown(cells.distinct[cells.positions[row]].as_py())
            problems.error(at(label, int(batch.lines[row]), cause.replace("{}", value)))
        listed[cause] += len(examples)
        problems.skip(len(rows) - len(examples))

    listed: Counter[str] = Counter()
    notation = Notation(label, dialect.separator, settings, scan, problems)
    last_named = max(position for position, name in enumerate(dialect.header) if name)
    for batch in read_batches(path, dialect, label, problems):
        typed, faulty = {"_line": pa.array(batch.lines)}, np.zeros(len(batch.lines), dtype=bool)
        for column, cells in known(batch):
            values, faults = parse_column(column, cells.distinct, notation)
            typed[column.name] = values.take(cells.positions)
            for bad, cause in faults:
                report(batch, cells, bad, f"{column.name} {cause}")
        for cells in batch.columns[last_named + 1 :]:
            report(batch, cells, cells.distinct.to_numpy(zero_copy_only=False) != "", "{} is beyond the last column")
        yield pa.table(typed).filter(pa.array(~faulty)) if faulty.any() else pa.table(typed)
