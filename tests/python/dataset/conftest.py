import shutil

import pyarrow.parquet as pq
import pytest

from coorte.dataset import prepare, prepare_seeds
from coorte.errors import DatasetError
from coorte.project import project_dir

AREAS = """\
area_code,name,level,parent_code,latitude
0,Brasil,country,,
11,Rondônia,state,0,
1100015,"São João, d'Oeste",municipality,11,-11.928
007,Cococi,municipality,11,-6.5
"""
CENSUS = """\
area_code,reference_date,sex,age_from,age_to,population
1100015,2010-08-01,female,0,4,10351
1100015,2010-08-01,female,5,9,900
1100015,2010-08-01,female,10,,20500
1100015,2010-08-01,male,0,4,11000
1100015,2010-08-01,male,5,9,0
1100015,2010-08-01,male,10,,19250
"""
PROJECTIONS = """\
projection_id,based_on,method,parent_projection
base,,aibi,
variant,base,,
"""
EXTRA_SEEDS = """\
seeds:
  - name: projections
    config:
      column_types: {projection_id: varchar, based_on: varchar, method: varchar, parent_projection: varchar}
      meta: {key: [projection_id], optional: [based_on, method, parent_projection]}
  - {name: adjustments, config: {column_types: {projection_id: varchar}}}
  - {name: planned_changes, config: {column_types: {projection_id: varchar}}}
  - {name: migration_assumptions, config: {column_types: {migration: varchar, method: varchar, implied_by: varchar}}}
  - name: levels
    config:
      column_types: {scenario: varchar, area_code: varchar, year: integer, tfr: double}
      meta: {key: [scenario, area_code, year], replace_by: [scenario], areas: [area_code]}
"""


class Folder:
    """A small valid data set, and a project with the real input seeds and two of its own."""

    areas, census = AREAS, CENSUS

    def __init__(self, root):
        self.data, self.into = root / "d'água \"[1]*? {{ x }}", root / "saída ' [2]*"
        self.data.mkdir()
        self.write(areas=AREAS, census=CENSUS)

    def write(self, **files):
        for name, content in files.items():
            (self.data / f"{name}.csv").write_bytes(content if isinstance(content, bytes) else content.encode())

    def prepare(self, **files):
        self.write(**files)
        return prepare_seeds(self.data, self.into)

    def error(self, **files):
        with pytest.raises(DatasetError) as caught:
            self.prepare(**files)
        return str(caught.value)

    def rows(self, seed):
        with (self.into / f"{seed}.parquet").open("rb") as file:
            return [tuple(row.values()) for row in pq.ParquetFile(file).read(use_threads=False).to_pylist()]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    seeds = tmp_path / "project" / "seeds"
    shutil.copytree(project_dir() / "seeds" / "input", seeds)
    for name in ("indirect_fertility", "indirect_mortality"):
        shutil.copytree(project_dir() / "seeds" / name, seeds / name)
    (seeds / "extra.yml").write_text(EXTRA_SEEDS)
    (seeds / "projections.csv").write_text(PROJECTIONS)
    for name in ("adjustments", "planned_changes"):
        (seeds / f"{name}.csv").write_text("projection_id\n")
    (seeds / "migration_assumptions.csv").write_text("migration,method,implied_by\n")
    (seeds / "levels.csv").write_text(
        "scenario,area_code,year,tfr\nlow,35,2020,1.125\nhigh,35,2020,2\nhigh,35,2030,3\n"
    )
    monkeypatch.setattr(prepare, "project_dir", lambda: seeds.parent)
    return Folder(tmp_path)
