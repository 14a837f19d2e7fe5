"""The site's modules as one script, since a page opened from disk may not import a module.

It knows the two forms that eslint.config.js allows: `import { a, b } from "./c.js"`, and `export` before a function
or a constant.
"""

import json
import re
from graphlib import TopologicalSorter
from pathlib import Path

IMPORT = re.compile(r'^import (\{[\w\s,]*\}) from "(\.[^"]+)";$', re.MULTILINE)
EXPORT = re.compile(r"^export ((?:const|function|async function) (\w+))", re.MULTILINE)


def bundle(entry: Path) -> str:
    """`entry` and all that it imports, each in a scope of its own and after what it needs. A cycle is an error."""
    scripts: dict[Path, str] = {}
    needs: dict[Path, list[Path]] = {}

    def key(path: Path) -> str:
        return f"modules[{json.dumps(f'{path.parent.name}/{path.name}')}]"

    def read(path: Path) -> None:
        needs[path] = []

        def link(found: re.Match[str]) -> str:
            needs[path].append(other := (path.parent / found[2]).resolve())
            if other not in needs:
                read(other)
            return f"const {found[1]} = {key(other)};"

        source = path.read_text(encoding="utf-8")
        names = ", ".join(name for _, name in EXPORT.findall(source))
        body = EXPORT.sub(r"\1", IMPORT.sub(link, source))
        scripts[path] = f"{key(path)} = (() => {{\n{body}return {{ {names} }};\n}})();\n"

    read(entry.resolve())
    in_order = "".join(scripts[path] for path in TopologicalSorter(needs).static_order())
    return f'"use strict";\n{{\nconst modules = {{}};\n{in_order}}}\n'
