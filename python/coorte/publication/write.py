"""Write a publication into a folder, in place of the one before."""

import hashlib
from pathlib import Path

from coorte.errors import CoorteError
from coorte.export.connection import reading
from coorte.export.outcome import Outcome
from coorte.export.staging import staged
from coorte.publication.note import limits, method_note
from coorte.publication.provenance import changes, sources
from coorte.publication.subject import Subject
from coorte.publication.tables import TABLES, make_tables
from coorte.publication.tidy import write_tidy
from coorte.publication.workbook import write_workbook

# In the form that `sha256sum --check` reads. It also tells the next publication which files are this one's.
MANIFEST = "coorte.sha256"


def publish(
    warehouse: Path, folder: Path, language: str | None, area: str | None = None, group: str | None = None
) -> Outcome:
    earlier = _earlier_files(folder)
    untouched = [name for name, digest in earlier.items() if _digest(folder / name) == digest]
    with reading(warehouse) as connection:
        subject = Subject(connection, language, area, group)
        say, tables = subject.say, make_tables(subject)
        # Nobody misses groups inside a town, or inside another group.
        is_whole = subject.count > 1 and not subject.tops[0]["grouping"]
        missing = [table.name for table in TABLES if table not in tables and (is_whole or table.name != "groups")]
        notes = {
            "sources": sources(subject),
            "changes": changes(subject),
            "limits": [*limits(subject), *(say(f"missing.{name}") for name in missing)],
            "citation": [say("word.citation") + f" {say('word.synthetic')}" * subject.is_synthetic],
        }
        book, note = say("word.workbook_file"), say("word.note_file")
        with staged(folder, untouched) as draft:
            rows = {book: 0, note: 0} | write_tidy(subject, tables, draft)
            if taken := [name for name in rows if name not in untouched and (folder / name).exists()]:
                cause = "was edited since it was published" if taken[0] in earlier else "is not from a publication"
                raise CoorteError(
                    f"{folder / taken[0]} {cause}, and would be replaced: move it, or publish to another folder."
                    " Nothing was changed"
                )
            (draft / note).write_text(method_note(subject, tables, notes), encoding="utf-8")
            write_workbook(subject, tables, notes, draft / book)
            (draft / MANIFEST).write_bytes("".join(f"{_digest(draft / name)}  {name}\n" for name in rows).encode())

    outcome = Outcome(f"{subject.name}, {subject.base_year}-{subject.horizon}, to {folder}", rows)
    if missing:
        outcome.notes.append(f"left out, as the warehouse has no such figures here: {', '.join(missing)}")
    if edited := [name for name in earlier if name not in untouched]:
        outcome.notes.append(f"of an earlier publication, but edited since, and so kept: {', '.join(edited)}")
    if not subject.release["release_name"]:
        outcome.notes.append("the release has no name: give it one with `coorte run --release NAME`")
    if subject.is_synthetic:
        outcome.notes.append("the data set is synthetic: these figures are invented")
    return outcome


def _earlier_files(folder: Path) -> dict[str, str]:
    """Those still in the folder, each with the digest that it was written with."""
    if not (folder / MANIFEST).is_file():
        return {}
    lines = (folder / MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    listed = {name: digest for digest, _, name in (line.partition("  ") for line in lines)}
    return {path.name: listed[path.name] for path in sorted(folder.iterdir()) if path.name in listed and path.is_file()}


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
