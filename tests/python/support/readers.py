"""The report, used as its reader would, and a tab of Chromium for that. It cannot look up a host."""

import csv
import time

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
