"""The pages of the README and the docs, and the code that they show."""

import re
import shlex
import textwrap

from coorte.project import project_dir

PAGES = [
    "README.md",
    "README.pt-BR.md",
    *sorted(path.relative_to(project_dir()).as_posix() for path in project_dir().glob("docs/**/*.md")),
]
FENCE = re.compile(r"```(.*)\n((?s:.*?)) *```")


def text(page):
    return (project_dir() / page).read_text(encoding="utf-8")


def prose(page):
    return FENCE.sub("", text(page))


def blocks(page):
    """(label, text) of each fenced block of a page, such as ("csv areas.csv", ...)."""
    return [(label, textwrap.dedent(body)) for label, body in FENCE.findall(text(page))]


def spans(page):
    """The code within a page's prose."""
    return re.findall(r"`([^`]+)`", prose(page))


def commands(page):
    """The words of each command line that a page shows, without comments, redirections or a synopsis's brackets."""
    lines = [span for span in spans(page) if re.match(r"(coorte|python3?|py|pytest|bash) ", span)]
    for label, body in blocks(page):
        if label == "sh":
            lines += re.findall(r'(?:"[^"]*"|[^"\n])+', body)
        elif label == "console":
            lines += re.findall(r"^\$ (.*)", body, re.MULTILINE)
    for line in lines:
        words = shlex.split(line, comments=True)
        words = words[: words.index(">")] if ">" in words else words
        if words:
            yield [word if " " in word else word.strip("[]") for word in words]


def answers(page):
    """The words of each command in a page's console blocks, and the table shown below it, with its header."""
    for label, body in blocks(page):
        for command, shown in re.findall(
            r"^\$ (.*)\n((?:[^$].*\n)*)", body if label == "console" else "", re.MULTILINE
        ):
            rows = [[cell.strip() for cell in line.split("│")[1:-1]] for line in shown.splitlines() if "│" in line]
            # The second row has the columns' types.
            yield shlex.split(command), rows[:1] + rows[2:]


def as_shown(relation):
    """A query's result as `answers` gives it."""
    return [relation.columns, *([str(value) for value in row] for row in relation.fetchall())]
