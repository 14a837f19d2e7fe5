import csv
import shutil

import pytest
import tiny

from coorte.demo import write_demo
from coorte.project import project_dir

NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "*.duckdb*", "dist", "logs", "output", "target")


@pytest.fixture
def checkout(tmp_path):
    """A copy of the working tree, as a fresh clone would have it."""
    return shutil.copytree(project_dir(), tmp_path / "checkout", ignore=NOT_SOURCE)


@pytest.fixture(scope="session")
def small_data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data") / "população d'oeste"
    write_demo(folder, municipalities=60)
    # Annual components take half of a build, and two years of them run the same models.
    rows = {}
    for path in (project_dir() / "seeds" / "assumptions" / "projections.csv", folder / "projections.csv"):
        rows |= {row["projection_id"]: row for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines())}
    for row in rows.values():
        if row["method"] == "cohort_component_annual":
            row |= {"horizon_year": "", "horizon_years": "2", "country_horizon_year": ""}
    return tiny.write(folder, projections=list(rows.values()))
