"""What a check is, and the SQL that reduces a table to one value per check, projection and area."""

from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Check:
    """The SQL aggregate `measure`, over the rows of one projection and area, is expected within `low` and `high`."""

    name: str
    severity: Severity
    description: str
    reason: str
    measure: str
    low: float | None
    high: float | None


@dataclass(frozen=True)
class Suite:
    """Checks that share one pass over `rows` (by default `table`), grouped by `keys`."""

    name: str
    table: str
    checks: tuple[Check, ...]
    keys: tuple[str, ...] = ("projection_id", "area_code")
    rows: str | None = None

    def query(self) -> str:
        keys = ", ".join(self.keys)
        measures = ", ".join(f"({check.measure})::double as {check.name}" for check in self.checks)
        rows = f"({self.rows})" if self.rows else f"marts.{self.table}"
        return f"select {keys}, {measures} from {rows} group by {keys} order by {keys}"


def within(
    name: str, column: str, low: float, high: float | None, *, reason: str, severity: Severity = "error"
) -> Check:
    """Measures the value farthest outside the range, or nearest to its edge."""
    if high is None:
        return Check(name, severity, f"{column} is at least {low:g}", reason, f"min({column})", low, high)
    measure = f"if({low} - min({column}) > max({column}) - {high}, min({column}), max({column}))"
    return Check(name, severity, f"{column} is between {low:g} and {high:g}", reason, measure, low, high)


def finite(name: str, required: tuple[str, ...] = (), optional: tuple[str, ...] = (), keys: str = "") -> Check:
    """Counts bad rows, since Great Expectations passes over NaN and null. An `optional` column may be null."""
    faults = [f"isfinite({column}) is not true" for column in required]
    faults += [f"not isfinite({column})" for column in optional] + [f"{key} is null" for key in keys.split()]
    description = f"no row has NaN or infinity in {', '.join(required + optional)}"
    if required:
        description += f", or lacks {', '.join(required)}" if optional else ", or lacks a value"
    reason = "One such value spoils every sum that includes it."
    return Check(name, "error", description, reason, f"count(*) filter ({' or '.join(faults)})", 0, 0)


def unique(name: str, *grain: str) -> Check:
    """Counts the rows that repeat another. A list of hashes takes far less memory than count(distinct ...)."""
    measure = f"count(*) - list_unique(list(hash({', '.join(grain)})))"
    description = f"no area has two rows for one {', '.join(grain)}"
    return Check(name, "error", description, "A repeated row is counted twice in every sum.", measure, 0, 0)
