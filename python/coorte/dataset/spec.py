"""What each seed accepts, as its YAML declares it. seeds/input/_input.yml explains the `meta` keys."""

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

from coorte.errors import CoorteError
from coorte.text.limits import AGE_LIMITS, YEAR_LIMITS

Kind = Literal["text", "whole", "number", "date", "boolean"]
Limits = tuple[float | None, float | None]

KINDS: dict[str, Kind] = {
    "varchar": "text",
    "text": "text",
    "smallint": "whole",
    "integer": "whole",
    "bigint": "whole",
    "double": "number",
    "date": "date",
    "boolean": "boolean",
}
# Seeds of people or events counted, which alone may hold rows of unknown age, and the column that holds the count.
COUNTED = {"census": "population", "births": "births", "deaths": "deaths"}
AGES = ("age_from", "age_to")
INPUT = "input"


@dataclass(frozen=True)
class Column:
    name: str
    sql_type: str
    kind: Kind
    optional: bool
    may_be_empty: bool
    choices: tuple[str, ...]
    limits: Limits
    is_code: bool
    is_count: bool


@dataclass(frozen=True)
class Seed:
    name: str
    shipped: Path
    columns: dict[str, Column]
    key: tuple[str, ...]
    replace_by: tuple[str, ...]
    areas: tuple[str, ...]
    ages: str | None
    required: bool
    generated: bool
    numbered: bool
    is_data_set: bool = False
    """Whether `shipped` is in a seeds/input that holds a whole data set, which no other is merged with."""

    @property
    def has_age_groups(self) -> bool:
        return all(age in self.key for age in AGES)

    @property
    def series(self) -> tuple[str, ...]:
        """The columns that the age groups of one series share."""
        return tuple(name for name in self.key if name not in AGES)


def described(folder: Path, kind: str) -> list[tuple[Path, dict[str, Any]]]:
    """The entries of that kind in dbt's YAML files under `folder`, each with its file."""
    paths = sorted(folder.rglob("*.yml"))
    return [(path, entry) for path in paths for entry in _parsed(path.read_bytes()).get(kind, [])]


@cache
def _parsed(text: bytes) -> dict[str, Any]:
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)) or {}


def load_seeds(folder: Path) -> dict[str, Seed]:
    shipped = {path.stem: path for path in folder.rglob("*.csv")}
    seeds = {}
    for path, entry in described(folder, "seeds"):
        name = entry["name"]
        seeds[name] = _seed(name, entry.get("config", {}), shipped.get(name, path.with_name(f"{name}.csv")))
    if all(has_rows(seed.shipped) for seed in seeds.values() if seed.required):
        seeds |= {
            name: replace(seed, is_data_set=True) for name, seed in seeds.items() if seed.shipped.parent.name == INPUT
        }
    return seeds


def input_folder(seeds: Path) -> Path | None:
    """seeds/input, if someone has put rows into its files, which are shipped with only their headers."""
    return seeds / INPUT if any(map(has_rows, (seeds / INPUT).glob("*.csv"))) else None


def has_rows(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return sum(1 for line in file.read(1 << 16).splitlines() if line.strip(b" ,;\t\0")) > 1


def _seed(name: str, config: dict[str, Any], shipped: Path) -> Seed:
    meta, types = config.get("meta", {}), config.get("column_types")
    if not types:
        raise CoorteError(f"Seed {name} declares no column_types.")
    for rule in ("key", "replace_by", "optional", "choices", "limits", "areas", "counts"):
        if unknown := [column for column in meta.get(rule, ()) if column not in types]:
            raise CoorteError(f"Seed {name}: meta.{rule} names {', '.join(unknown)}, which column_types lacks.")
    return Seed(
        name=name,
        shipped=shipped,
        columns={column: _column(column, sql_type.lower(), meta) for column, sql_type in types.items()},
        key=tuple(meta.get("key", types)),
        replace_by=tuple(meta.get("replace_by", ())),
        areas=tuple(meta.get("areas", ())),
        ages=meta.get("ages"),
        required=meta.get("required", False),
        generated=meta.get("generated", False),
        numbered=meta.get("numbered", False),
    )


def _column(name: str, sql_type: str, meta: dict[str, Any]) -> Column:
    if sql_type not in KINDS:
        raise CoorteError(f"Seed column {name} has type {sql_type}; use one of {', '.join(KINDS)}.")
    optional = name in meta.get("optional", ())
    lowest, highest = meta.get("limits", {}).get(name, _usual_limits(name))
    return Column(
        name=name,
        sql_type=sql_type,
        kind=KINDS[sql_type],
        optional=optional,
        may_be_empty=optional or name in AGES,
        choices=tuple(str(choice) for choice in meta.get("choices", {}).get(name, ())),
        limits=(lowest, highest),
        is_code=name.endswith("_code") or name in meta.get("areas", ()),
        is_count=name in (*COUNTED.values(), *meta.get("counts", ())),
    )


def _usual_limits(name: str) -> Limits:
    if name in AGES:
        return AGE_LIMITS
    if name == "year" or (name.endswith("_year") and not name.endswith("_per_year")):
        return YEAR_LIMITS
    return (0, None)
