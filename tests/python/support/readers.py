"""The report in Chromium and in Firefox, used as its reader would. Neither browser can look up a host."""

import csv
import time
from pathlib import Path

from marionette_driver import By, Keys
from marionette_driver.marionette import Marionette

PATIENCE = 20
CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"]


def until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.03)
    return result


class ChromiumTab:
    def __init__(self, browser, locale, width):
        self.page = page = browser.new_page(locale=locale, viewport={"width": width, "height": 900})
        self.problems, self.query = [], ""
        page.set_default_timeout(1000 * PATIENCE)
        page.on("console", lambda message: message.type in ("error", "warning") and self.problems.append(message.text))
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("request", lambda request: request.url.startswith("file:") or self.problems.append(request.url))
        self.open, self.evaluate, self.reload, self.press = page.goto, page.evaluate, page.reload, page.press
        self.type, self.close = page.fill, page.context.close

    def click(self, selector):
        self.page.locator(selector).first.click()

    def pick(self, selector, value):
        self.page.select_option(selector, value=value)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end)
        self.page.mouse.up()

    def save(self, selector):
        with self.page.expect_download() as started:
            self.click(selector)
        return started.value.path()


def start_firefox(binary, folder):
    """Playwright drives only its own build of Firefox, so this takes Mozilla's driver."""
    preferences = {
        "network.dns.disabled": True,
        "intl.accept_languages": "en-US",
        "browser.download.folderList": 2,
        "browser.download.dir": str(folder / "downloads"),
        "browser.download.alwaysOpenPanel": False,
        "dom.ipc.processPrelaunch.enabled": False,
    }
    (folder / "downloads").mkdir()
    driver = Marionette(bin=binary, port=0, headless=True, prefs=preferences, workspace=str(folder))
    driver.start_session()
    return driver


class FirefoxTab:
    """Its window is at least 500 px wide, its language comes from the address, and it reports errors once loaded."""

    WATCH = """() => {
        if (window.problems) return;
        window.problems = [];
        addEventListener("error", event => problems.push(event.message));
        addEventListener("unhandledrejection", event => problems.push(String(event.reason)));
        console.error = console.warn = error => problems.push(String(error));
    }"""

    def __init__(self, driver, locale, width):
        self.driver, self.query = driver, "" if locale == "en-US" else f"?lang={locale[:2]}"
        self.problems = []
        driver.navigate("about:blank")
        driver.set_window_rect(width=width, height=1000)

    def close(self):
        self.problems += self.evaluate("() => window.problems?.splice(0) ?? []")

    def _load(self, action):
        self.close()
        action()
        self.evaluate(self.WATCH)

    def open(self, address):
        self._load(lambda: self.driver.navigate(address))

    def reload(self):
        self._load(self.driver.refresh)

    def evaluate(self, function, argument=None):
        return self.driver.execute_script(f"return ({function})(arguments[0])", [argument], sandbox=None)

    def _find(self, selector):
        # The driver would scroll it under the header, which stays at the top.
        self.evaluate("selector => document.querySelector(selector).scrollIntoView({block: 'nearest'})", selector)
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def click(self, selector):
        self._find(selector).click()

    def pick(self, selector, value):
        self._find(selector).find_element(By.CSS_SELECTOR, f'option[value="{value}"]').click()

    def type(self, selector, text):
        self._find(selector).clear()
        self._find(selector).send_keys(text)

    def press(self, selector, key):
        self._find(selector).send_keys(getattr(Keys, key.replace("Arrow", "Arrow_").upper()))

    def drag(self, start, end):
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(*map(round, start)).pointer_down().pointer_move(*map(round, end)).pointer_up().perform()

    def save(self, selector):
        folder = Path(self.driver.instance.workspace, "downloads")
        for old in folder.iterdir():
            old.unlink()
        self.click(selector)
        return until(lambda: next((path for path in folder.glob("*.csv") if path.stat().st_size), None), "a download")


class Reader:
    def __init__(self, tab, folder):
        self.tab, self.address = tab, (folder / "index.html").as_uri() + tab.query
        self.evaluate, self.click, self.type, self.press = tab.evaluate, tab.click, tab.type, tab.press

    def go(self, route):
        self.evaluate("() => document.querySelector('main')?.removeAttribute('data-shown')")
        self.tab.open(f"{self.address}#/{route}")
        return self.arrive(route)

    def arrive(self, route):
        self.wait_for(f'main[data-shown="#/{route.split("?")[0]}"]:not([aria-busy])')
        text = self.text("body")
        assert not [word for word in ("undefined", "NaN", "null", "Infinity", "[object", "{") if word in text]
        assert not self.has(".failed")
        return self

    def back(self, route):
        self.evaluate("() => { document.querySelector('main').removeAttribute('data-shown'); history.back(); }")
        return self.arrive(route)

    def reload(self, route):
        self.tab.reload()
        return self.arrive(route)

    def wait_for(self, selector, text=""):
        until(lambda: any(text in shown for shown in self.texts(selector)), f"{text!r} in {selector}")
        return self

    def texts(self, selector):
        return self.evaluate("selector => [...document.querySelectorAll(selector)].map(one => one.innerText)", selector)

    def text(self, selector):
        return self.texts(selector)[0]

    def has(self, selector):
        return self.evaluate("selector => document.querySelector(selector) !== null", selector)

    def choose(self, **choices):
        """Each is the name of a list, with _ for -, and the value of an option."""
        for name, value in choices.items():
            selector = f"select[name={name.replace('_', '-')}]"
            self.evaluate("selector => { document.querySelector(selector).dataset.old = ''; }", selector)
            self.tab.pick(selector, str(value))
            self.wait_for(f"main:not([aria-busy]) {selector}:not([data-old])")
        return self

    def rows(self, table):
        script = "selector => [...document.querySelectorAll(selector)].map(row => [...row.cells].map(c => c.innerText))"
        return self.evaluate(script, f"[data-table={table}] tbody tr")

    def drawn(self, card):
        """What the card's chart has drawn, by label."""
        script = """selector => Chart.getChart(document.querySelector(selector)).data.datasets
            .map(series => [series.label, JSON.parse(JSON.stringify(series.data))])"""
        return self.evaluate(script, f"#{card} .plot canvas")

    def download(self, name, delimiter=","):
        with open(self.tab.save(f"[data-download={name}]"), encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=delimiter))

    def on_map(self, across, down=0.5):
        """A point of the window, from parts of the map's width and height."""
        script = """([across, down]) => {
            document.querySelector("#map canvas").scrollIntoView({block: "center"});
            const box = document.querySelector("#map canvas").getBoundingClientRect();
            return [box.x + across * box.width, box.y + down * box.height];
        }"""
        return self.evaluate(script, [across, down])

    def click_map(self, across):
        point = self.on_map(across)
        self.tab.drag(point, point)
