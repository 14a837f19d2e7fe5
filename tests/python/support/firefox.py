"""A tab of Firefox for a Reader. It cannot look up a host."""

from pathlib import Path

from marionette_driver import By, Keys
from marionette_driver.marionette import Marionette
from readers import until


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
    driver = Marionette(
        bin=binary, port=0, headless=True, prefs=preferences, workspace=str(folder), gecko_log=str(folder / "gecko.log")
    )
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
