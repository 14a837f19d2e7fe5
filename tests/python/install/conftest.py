import shutil
from types import SimpleNamespace

import pytest
from installing import copy_of_the_project, install, wheel
from short_horizons import shorten

from coorte.demo import write_demo
from coorte.project import project_dir


@pytest.fixture
def checkout(tmp_path):
    return copy_of_the_project(tmp_path)


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The wheel, installed under `prefix`. Its source is gone."""
    folder = tmp_path_factory.mktemp("installed")
    source, prefix = copy_of_the_project(folder), folder / "instalação nova"
    package = install(wheel(source), prefix)
    shutil.rmtree(source)
    return SimpleNamespace(prefix=prefix, package=package, command=prefix / "bin" / "coorte")


@pytest.fixture(scope="session")
def small_data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data") / "população d'oeste"
    write_demo(folder, municipalities=60)
    return shorten(folder, project_dir())
