"""The texts of texts.yml, filled in."""

import re
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from coorte.explain.prose import Voice
from coorte.explain.texts import REGISTERS


@cache
def _texts() -> dict[str, dict[Any, tuple[str, str]]]:
    texts = yaml.safe_load(files("coorte.publication").joinpath("texts.yml").read_text(encoding="utf-8"))
    return {**texts, "register": REGISTERS}


class Words(Voice):
    """Besides Python's formats, a field may name a section of texts.yml to be looked up in, or be a `publisher`:
    `ibge2024` is then IBGE 2024. A list is written out with commas and an "and".
    """

    def __init__(self, language: str) -> None:
        super().__init__(language)
        self.language = language
        self.fields: dict[str, Any] = {}
        """Those that every text may use."""

    def say(self, name: str, /, **fields: object) -> str:
        section, key = name.split(".", 1)
        return self(_texts()[section][key], **self.fields | fields)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, list):
            *others, last = (self.format_field(item, format_spec) for item in value)
            return self.say("word.and", others=", ".join(others), last=last) if others else last
        if isinstance(value, date):
            return self.say("word.date", day=value.day, month=value.month, year=value.year)
        if format_spec in _texts():
            return self(_texts()[format_spec][value]) if value in _texts()[format_spec] else str(value)
        if format_spec == "publisher":
            found = re.fullmatch(r"([a-z]{2,5})[ _]?(\d{4})?", value)
            return " ".join(filter(None, found.groups())).upper() if found else str(value)
        return super().format_field(value, format_spec)
