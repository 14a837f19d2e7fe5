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

    def make(name, year=None, only=None, indicators=None, **files):
        folder = tmp_path_factory.mktemp(name)
        (folder / "data").mkdir()
        for path in (shared / "data" / name).glob("*.csv"):
            if path.stem in files:
                if isinstance(files[path.stem], pd.DataFrame):
                    files.pop(path.stem).to_csv(folder / "data" / path.name, index=False)
                continue
            is_cut = year and "reference_date" in pd.read_csv(path, nrows=0)
            if path.stem == "symptomatic_indicators":
                rows = pd.read_csv(path, dtype=str, nrows=None if indicators else 0)
                rows = rows.astype({"year": int}).query(indicators) if indicators else rows
            elif is_cut:
                rows = pd.read_csv(path, dtype=str)
                rows = rows[rows.reference_date < str(year + 1)]
            else:
                shutil.copyfile(path, folder / "data" / path.name)
                continue
            rows.to_csv(folder / "data" / path.name, index=False)
        return LazyWarehouse(tiny.write(folder / "data", **files), folder / "seeds", *(only or "").split())

    return make
