from functools import cache

import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.dataset import prepare

# Parsing the seeds' YAML is a quarter of preparing a tiny data set.
load_seeds = cache(prepare.load_seeds)


@pytest.fixture(scope="session")
def warehouse_of(tmp_path_factory):
    """`warehouse_of(areas=rows, census=rows)`; without those two files, a state with one census."""

    def make(only=None, **files):
        folder = tmp_path_factory.mktemp("tiny")
        files = {"areas": tiny.areas(), "census": tiny.census("s", 2010, 100)} | files
        names = only if isinstance(only, tuple) else [only]
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(prepare, "load_seeds", load_seeds)
            return LazyWarehouse(tiny.write(folder / "data", **files), folder / "seeds", *names)

    return make
