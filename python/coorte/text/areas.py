"""Find areas by their codes and names, however these are written."""

import re
from collections import defaultdict
from collections.abc import Iterable

from coorte.text.codes import clean_code
from coorte.text.words import letters_of


class AreaIndex:
    """Each lookup gives every area that fits, so that the caller can refuse what is ambiguous."""

    def __init__(self, codes: Iterable[str] = ()) -> None:
        self.names: dict[str, list[str]] = defaultdict(list)
        self._codes: set[str] = set()
        self._by_six_digits: dict[str, list[str]] = defaultdict(list)
        for code in codes:
            self.add(code)

    def add(self, code: str, *names: str) -> None:
        # DATASUS leaves out the seventh digit of a municipality's code, which is a check digit.
        if code not in self._codes and re.fullmatch(r"\d{7}", code):
            self._by_six_digits[code[:6]].append(code)
        self._codes.add(code)
        for name in map(letters_of, names):
            if code not in self.names[name]:
                self.names[name].append(code)

    def coded(self, text: str) -> list[str]:
        code = text if text in self._codes else clean_code(text)
        return [code] if code in self._codes else self._by_six_digits.get(code, [])

    def named(self, name: str) -> list[str]:
        return self.names.get(letters_of(name), [])
