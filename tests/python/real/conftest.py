import shutil

import pandas as pd
import pytest
import tiny
from lazy_warehouse import LazyWarehouse


@pytest.fixture(scope="session")
def brazil_data(shared):
    return shared / "data" / "brazil"


@pytest.fixture(scope="session")
def as_of(shared, tmp_path_factory):
    """`as_of("usa", 2010, only="current")`: a real data set without later censuses, and with `files` replaced.

    It has no symptomatic indicators but those for which the condition `indicators` holds.
    """

    def make(name, year=9998, only=None, indicators=None, **files):
        folder = tmp_path_factory.mktemp(name)
        (folder / "data").mkdir()
        for path in (shared / "data" / name).glob("*.csv"):
            if path.stem in files:
                continue
            dated = "reference_date" in pd.read_csv(path, nrows=0)
            if not dated and path.stem != "symptomatic_indicators":
                shutil.copyfile(path, folder / "data" / path.name)
                continue
            rows = pd.read_csv(path, dtype=str)
            if dated:
                rows = rows[rows.reference_date < str(year + 1)]
            if path.stem == "symptomatic_indicators":
                rows = rows.astype({"year": int}).query(indicators or "year < 0")
            rows.to_csv(folder / "data" / path.name, index=False)
        return LazyWarehouse(tiny.write(folder / "data", **files), folder / "seeds", *(only or "").split())

    return make
