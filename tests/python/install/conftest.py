import shutil

import pytest
from short_horizons import shorten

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
    return shorten(folder, project_dir())
