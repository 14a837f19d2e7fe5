"""Reports, and browsers that fail their test on any console error, or in Chromium any request beyond the disk."""

import os
import shutil
from functools import partial

import duckdb
import marts
import pytest
from playwright.sync_api import sync_playwright
from readers import CHROMIUM_FLAGS, ChromiumTab, Reader

from coorte.report.boundaries import keep_boundaries, thin_boundaries
from coorte.report.write import write_report


@pytest.fixture(scope="session")
def demo_report(demo, tmp_path_factory):
    folder = tmp_path_factory.mktemp("relatório #1")
    with demo.cursor() as connection:
        assert write_report(connection, folder) == []
    return folder


@pytest.fixture
def changed_report(demo_out, tmp_path):
    """The report of the demo's warehouse, changed by some SQL, and with any boundaries that are in `tmp_path`."""

    def write(sql=""):
        with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", tmp_path)) as connection:
            marts.change(connection, sql)
            codes = {code for (code,) in connection.sql("select area_code from dim_area").fetchall()}
            thinned = thin_boundaries(tmp_path, codes)
            warnings = keep_boundaries(connection, thinned) + write_report(connection, tmp_path / "report")
        return tmp_path / "report", warnings

    return write


def find(name, *commands):
    variable = f"COORTE_{name.upper()}"
    if binary := os.environ.get(variable) or next(filter(None, map(shutil.which, commands)), None):
        return binary
    pytest.skip(f"needs {name}: put it on PATH, or set {variable}")


@pytest.fixture(scope="module")
def browser(request, tmp_path_factory):
    """Opens a tab in Chromium, or in the browser that a test's parameter names."""
    if getattr(request, "param", "chromium") == "firefox":
        firefox = pytest.importorskip("firefox", reason="needs marionette-driver, which is installed on Linux")
        driver = firefox.start_firefox(find("Firefox", "firefox-esr", "firefox"), tmp_path_factory.mktemp("firefox"))
        yield partial(firefox.FirefoxTab, driver)
        driver.quit(in_app=False, clean=True)
    else:
        binary = find("Chromium", "chromium", "chromium-browser")
        with sync_playwright() as playwright:
            yield partial(ChromiumTab, playwright.chromium.launch(executable_path=binary, args=CHROMIUM_FLAGS))


@pytest.fixture
def read(browser):
    tabs = []

    def open_report(folder, route="", *, locale="en-US", width=1280):
        tabs.append(browser(locale, width))
        return Reader(tabs[-1], folder).go(route)

    yield open_report
    for tab in tabs:
        tab.close()
    assert [problem for tab in tabs for problem in tab.problems] == []
