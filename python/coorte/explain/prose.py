"""The facts of a figure as lines of text."""

import textwrap
from collections.abc import Iterator
from string import Formatter
from typing import Any

from coorte.explain.facts import Facts
from coorte.explain.texts import CAUTIONS, LANGUAGES, LINES, REGISTERS, STEPS

WIDTH = 100
BRAZILIAN_MARKS = str.maketrans(",.", ".,")


class Voice(Formatter):
    """Fills in the text of one language, with that language's marks in numbers."""

    def __init__(self, language: str) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.translate(BRAZILIAN_MARKS) if format_spec and self._language == "pt" else text

    def __call__(self, texts: tuple[str, str], /, *values: object, **fields: object) -> str:
        if register := REGISTERS.get(str(fields.get("source"))):
            fields["source"] = self(register)
        return self.format(texts[LANGUAGES.index(self._language)], *values, **fields)


def explanation(facts: Facts, language: str) -> Iterator[str]:
    say, total = Voice(language), sum(people for _, people in facts.steps)
    fields = vars(facts) | {"total": total}
    table = [
        (
            say(STEPS.get(step, STEPS["register"]), **fields, register=step.removeprefix("register_")),
            say.format_field(people, "+," if position else ","),
        )
        for position, (step, people) in enumerate(facts.steps)
    ]
    table.append((say(LINES["total"], **fields), "= " + say.format_field(total, ",")))
    left, right = (max(map(len, column)) for column in zip(*table, strict=True))

    yield from (say(LINES["title"], **fields), "")
    yield from (f"  {label:{left}}  {people:>{right}}" for label, people in table)
    yield ""
    if facts.bounds:
        yield say(LINES["interval"], *facts.bounds)
    if facts.censuses:
        yield say(LINES["censuses"], "; ".join(say(LINES["census"], *census) for census in facts.censuses))
    if facts.official:
        *figures, difference = facts.official
        yield say(LINES["official"], *figures) + ("" if difference is None else say(LINES["difference"], difference))
    else:
        yield say(LINES["no_official"])
    if cautions := [say(CAUTIONS[key], **own) for key, own in facts.cautions if key in CAUTIONS]:
        yield from ("", say(LINES["cautions"]))
        yield from (textwrap.fill(text, WIDTH, initial_indent="  - ", subsequent_indent="    ") for text in cautions)
