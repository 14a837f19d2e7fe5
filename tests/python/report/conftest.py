"""Reports, and a browser that fails its test on any console error or any request beyond the disk."""

import os
import shutil

import duckdb
import marts
import pytest
from playwright.sync_api import sync_playwright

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


@pytest.fixture(scope="module")
def browser():
    chromium = os.environ.get("COORTE_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("needs Chromium: put it on PATH, or set COORTE_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])


class Reader:
    """A page, used as its reader would."""

    def __init__(self, page, folder):
        self.page, self.address, self.problems = page, (folder / "index.html").as_uri(), []
        page.set_default_timeout(15_000)
        page.on("console", lambda message: message.type in ("error", "warning") and self.problems.append(message.text))
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("request", lambda request: request.url.startswith("file:") or self.problems.append(request.url))

    def go(self, route):
        self.page.goto(f"{self.address}#/{route}")
        return self.arrive(route)

    def arrive(self, route):
        self.page.wait_for_selector(f'main[data-shown="#/{route}"]:not([aria-busy])')
        text = self.text("body")
        assert not [word for word in ("undefined", "NaN", "null", "Infinity", "[object", "{") if word in text]
        return self

    def text(self, selector):
        return self.page.inner_text(selector)

    def has(self, selector):
        return self.page.locator(selector).count() > 0

    def drawn(self, card):
        """What the card's chart has drawn, by label."""
        script = "canvas => Chart.getChart(canvas).data.datasets.map(series => [series.label, series.data])"
        return self.page.locator(f"#{card} canvas").evaluate(script)


@pytest.fixture
def read(browser):
    readers = []

    def open_report(folder, route="", *, locale="en-US", width=1280):
        readers.append(Reader(browser.new_page(locale=locale, viewport={"width": width, "height": 900}), folder))
        return readers[-1].go(route)

    yield open_report
    for reader in readers:
        reader.page.context.close()
    assert [problem for reader in readers for problem in reader.problems] == []
