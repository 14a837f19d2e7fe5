"""The time and memory of `coorte report`, and how soon its pages show in Chromium.

A page has shown when every chart and map that is not folded away is painted. Each opening is in a new browser
context. Areas are drawn at random, so nearly every change loads a part that the page has not seen.
"""

import argparse
import os
import random
import shutil
import statistics
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.build import measure
from coorte.build.output import Output

FLAGS = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"]
# Records the page's own clock whenever a page has shown.
WATCH = """
    window.shown = () => new Promise(resolve => new MutationObserver((_, observer) => {
        observer.disconnect();
        resolve(performance.now());
    }).observe(document, {subtree: true, attributeFilter: ["data-shown"]}));
    window.opened = shown();
"""
CHANGE = """async code => {
    const [started, done] = [performance.now(), shown()];
    location.hash = `#/area/${encodeURIComponent(code)}`;
    return await done - started;
}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("output"), metavar="DIR", help="folder of a built warehouse")
    output = Output(parser.parse_args().out.resolve())
    chromium = os.environ.get("COORTE_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        sys.exit("needs Chromium: put it on PATH, or set COORTE_CHROMIUM")

    seconds, peak = measure([sys.executable, "-m", "coorte", "report", "--out", str(output.folder)])
    size = sum(path.stat().st_size for path in output.report.rglob("*"))
    with output.read() as connection:
        codes = [code for (code,) in connection.execute("select area_code from dim_area order by 1").fetchall()]
    print(f"{len(codes):,} areas written in {seconds:.1f} s and {peak / 2**20:.0f} MiB; {size / 1e6:.0f} MB on disk")

    openings = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
        for _ in range(5):
            for context in browser.contexts:
                context.close()
            page = browser.new_page()
            page.add_init_script(WATCH)
            page.goto((output.report / "index.html").as_uri())
            openings.append(page.evaluate("opened"))
        changes = [page.evaluate(CHANGE, code) for code in random.Random(1).sample(codes, min(40, len(codes)))]
    for name, times in (("Opening", openings), ("Change of area", changes)):
        print(f"{name}: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms of {len(times)}")


if __name__ == "__main__":
    main()
