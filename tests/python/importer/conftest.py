import csv
from collections import Counter
from functools import cache

import openpyxl
import pytest

from coorte.cli import main
from coorte.importer import pipeline

# Parsing the seeds' YAML is a third of a small import.
load_seeds = cache(pipeline.load_seeds)


class Desk:
    """Somewhere to write files, and a data set to import them into."""

    def __init__(self, root, capsys):
        self.root, self.data, self._capsys = root, root / "conjunto d'água", capsys

    def file(self, content, name="table.csv"):
        """Text, bytes, or a workbook as {sheet: rows}."""
        path = self.root / name
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            book.remove(book.active)
            for title, rows in content.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def _run(self, content, flags):
        path = content if hasattr(content, "is_file") else self.file(content)
        status = main(["import", str(path), *map(str, flags), "--into", str(self.data)])
        return status, self._capsys.readouterr()

    def load(self, content, *flags):
        status, printed = self._run(content, flags)
        assert status == 0, printed.err
        return printed.out

    def refuse(self, content, *flags):
        before = self.snapshot()
        status, printed = self._run(content, flags)
        assert status == 1, printed.out
        assert self.snapshot() == before
        return printed.err

    def snapshot(self):
        return {path.name: path.read_bytes() for path in self.data.iterdir()} if self.data.exists() else None

    def rows(self, name):
        with (self.data / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def values(self, name, *key, value="population"):
        return {"/".join(row[column] for column in key): float(row[value]) for row in self.rows(name)}

    def people(self, name):
        """By area and year."""
        sums = Counter()
        for row in self.rows(name):
            sums[f"{row['area_code']}/{row.get('year') or row['reference_date'][:4]}"] += float(row["population"])
        return dict(sums)

    def census(self):
        return self.values("census", "area_code", "sex", "age_from", "age_to")

    def totals(self):
        return self.values("census_totals", "area_code")

    def areas(self):
        return {row["area_code"]: (row["name"], row["level"], row["parent_code"]) for row in self.rows("areas")}


@pytest.fixture
def desk(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(pipeline, "load_seeds", load_seeds)
    return Desk(tmp_path, capsys)
