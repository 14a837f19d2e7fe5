"""Tables of households, heads or urban people. They are read as population is, if they say what they are."""

import re
import unicodedata
from dataclasses import replace

import pandas as pd

from coorte.importer.interpret.aggregates import HOUSEHOLD_VARIABLES
from coorte.importer.interpret.headings import Headed
from coorte.importer.lay_out.blocks import Block, Line
from coorte.importer.open.grid import HEAD_ROWS, Grid
from coorte.importer.options import NotEverybody, Options, Reading
from coorte.text.subjects import HEADS, HOUSEHOLDS, OF_THE_HEAD, SUBJECTS, Subject
from coorte.text.words import fold

_SAMPLED_ROWS = 100
_ANY = re.compile(r"urb|domicilios|household|heads|respons|chefe")
_PARTS = re.compile(r" - |[:,]| por ")
_OCCUPIED = re.compile(r"ocupados|permanentes|households|v\d")


def find_subjects(grids: list[Grid], options: Options) -> list[Subject]:
    """Those that a title, a heading or a class may name. Only reading the table shows whether one does."""
    if options.subject or options.kind:
        return [HEADS, HOUSEHOLDS] if options.subject is HEADS else [options.subject] if options.subject else []
    texts: set[str] = set()
    for grid in grids:
        for rows in (grid.cells[:HEAD_ROWS], grid.cells[:: len(grid.cells) // _SAMPLED_ROWS + 1]):
            texts |= {cell for cell in pd.unique(rows.ravel()) if isinstance(cell, str)}
    parts = {part for text in texts if _ANY.search(fold(text)) for part in _PARTS.split(text)}
    parts |= {"households" for text in texts if text.lower() in HOUSEHOLD_VARIABLES}
    return [subject for subject in SUBJECTS.values() if any(map(subject.is_named_by, parts))]


def plain_labels(block: Block, reading: Reading) -> None:
    """Households by their head's sex and age are heads by their own."""

    def plain(text: str) -> str:
        rest, count = OF_THE_HEAD.subn("", unicodedata.normalize("NFKC", text))
        reading.by_head |= bool(count)
        return rest if count else text

    if reading.subject is HOUSEHOLDS:
        headings = [tuple(map(plain, stack)) for stack in block.header.headings]
        block.header = replace(block.header, headings=headings, dimensions=list(map(plain, block.header.dimensions)))
        block.titles = [Line(line.row, plain(line.text)) for line in block.titles]


def check_named(block: Block, headed: Headed, named: list[str], people: bool, reading: Reading) -> None:
    """`named` are the headings, classes and selections that were chosen for naming the subject."""
    if not (subject := reading.subject):
        return
    first, advice = next(iter(headed.facts)), f"if they are, give --as {subject.name}"
    if reading.options.subject:
        titled = any(subject.is_named_by(part) for line in block.titles for part in _PARTS.split(line.text))
        if people and not (named or titled or first.flag):
            cause = f"the figures seem to be everybody; if they are {subject.title}, give {first.advice('population')}"
            raise block.fault(cause, NotEverybody)
    elif not named or not (people or reading.beside):
        raise block.fault(f"no heading or class says that the figures are {subject.title}; {advice}", NotEverybody)
    elif subject is HOUSEHOLDS and not reading.by_head and not any(_OCCUPIED.search(fold(label)) for label in named):
        raise block.fault(f"nothing says that these are only the occupied dwellings; {advice}", NotEverybody)
