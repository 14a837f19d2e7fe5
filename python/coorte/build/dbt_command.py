"""Run a dbt command in a child process and follow its events."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from coorte.build.confinement import bytecode_environment
from coorte.build.limits import Limits
from coorte.build.output import WAREHOUSE
from coorte.errors import CoorteError
from coorte.project import project_dir

OnStep = Callable[[int, int, str], None]

FLAGS = (
    "--log-format-file=text",
    "--no-use-colors",
    "--no-use-colors-file",
    "--no-send-anonymous-usage-stats",
    "--no-write-json",
    "--use-fast-test-edges",
)


class DbtError(CoorteError):
    """dbt failed; the message names each failing model or test, with its cause."""


@dataclass
class Messages:
    failures: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    other: list[str] = field(default_factory=list)


@dataclass
class Dbt:
    """A dbt that has started, and takes one command."""

    process: "subprocess.Popen[str]"
    log: Path

    def run(self, command: Sequence[str], on_step: OnStep = lambda done, total, name: None) -> list[str]:
        """Run `dbt COMMAND` and return the warnings of its tests; raise DbtError."""
        self.log.unlink(missing_ok=True)
        if self.process.stdin:
            # If dbt has died, its output says why.
            with suppress(OSError):
                os.write(self.process.stdin.fileno(), json.dumps(command).encode() + b"\n")
        messages = follow(self.process.stdout or (), on_step)
        if status := self.process.wait():
            causes = messages.failures or [*messages.other[-20:], f"dbt stopped with exit status {status}"]
            raise DbtError("\n".join(["the build failed", *dict.fromkeys(causes), f"dbt log: {self.log}"]))
        return messages.warnings


@contextmanager
def start_dbt(*, folder: Path, seeds: Path, target: Path, log: Path, limits: Limits) -> Iterator[Dbt]:
    """dbt takes seconds to load and parse, and opens neither `seeds` nor `folder/warehouse.duckdb` until it is run."""
    project = project_dir()
    paths = {
        "project-dir": project,
        "profiles-dir": project / "profiles",
        "target-path": target,
        "log-path": log.parent,
    }
    environment = {
        # Settings meant for the user's other dbt projects must not steer this one.
        **{name: value for name, value in os.environ.items() if not name.startswith("DBT_")},
        **limits.environment(),
        **bytecode_environment(),
        # Relative, because dbt parses the project anew when this changes, and drops what follows a `#` in it.
        "COORTE_WAREHOUSE": WAREHOUSE,
        "COORTE_IS_DRAFT": "true",
        "COORTE_PREPARED_SEEDS": str(seeds.absolute()),
        "TMPDIR": str(folder.absolute()),
        "PYTHONUTF8": "1",
    }
    with subprocess.Popen(
        [sys.executable, "-m", "coorte.build.dbt_process", str(os.getpid()), *FLAGS]
        + [f"--{flag}={path.absolute()}" for flag, path in paths.items()],
        cwd=folder,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            yield Dbt(process, log)
        finally:
            process.kill()


def follow(lines: Iterable[str], on_step: OnStep) -> Messages:
    """Read what coorte.build.dbt_process prints."""
    messages = Messages()
    done = 0
    for line in lines:
        try:
            event = dict(json.loads(line))
        except (ValueError, TypeError):
            messages.other.append(line.rstrip())
            continue
        if total := event.get("total"):
            done += 1
            on_step(min(done, total), total, event["ended"])
            if "warns_of" in event:
                messages.warnings.append(f"dbt test {event['ended']} warns of {event['warns_of']} rows")
        elif "failure" in event:
            messages.failures.append(event["failure"])
        elif "file" in event and messages.failures:
            messages.failures.append(event["file"])
    return messages
