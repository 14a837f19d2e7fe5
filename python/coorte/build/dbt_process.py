"""The child process of coorte.build.dbt_command.

Its arguments are the parent's process id and dbt's flags. It parses the project, then runs the command that arrives as
a line of JSON on standard input, and prints a line of JSON for each event that the parent follows.
"""

import gc
import json
import os
import re
import sys
import threading
import time
from contextlib import suppress
from typing import Any

import psutil

WATCH_SECONDS = 0.1
NODE_ENDED = {"LogModelResult", "LogSeedResult", "LogTestResult", "SkippingDetails"}
# dbt repeats every failure in these events at the end of a run.
FAILURE = {"RunResultFailure", "RunResultError", "MainEncounteredError"}
# Each node makes some twenty of these events, which are below the log's level and slow to make.
UNHEARD = {
    *("NodeStart", "NodeCompiling", "NodeExecuting", "NodeFinished", "WritingInjectedSQLForNode"),
    *("ConnectionUsed", "ConnectionReused", "NewConnectionOpening", "ConnectionClosed"),
    *("SQLQuery", "SQLQueryStatus", "SQLCommit", "JinjaLogDebug"),
}
FAILING_FILE = "SQLCompiledPath"
# A Python model fails with its traceback. The cause follows that, and the log keeps both.
FRAMES = re.compile(r"^( *)Traceback \(most recent call last\):\n(?:\1 .*\n)*", re.MULTILINE)


def die_with(pid: int) -> None:
    """A dbt left behind would write into the next run's files.

    Waiting for standard input to close would be simpler, but on Windows NumPy's import hangs while a thread does so.
    """
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(pid)
        # On Windows a process's status is slow to read, and none is a zombie.
        while parent.is_running() and (psutil.WINDOWS or parent.status() != psutil.STATUS_ZOMBIE):
            time.sleep(WATCH_SECONDS)
    os._exit(1)


def report(event: Any) -> None:
    name, data = event.info.name, event.data
    told: dict[str, Any]
    if name in NODE_ENDED:
        total = getattr(data, "total", 0) or getattr(data, "num_models", 0)
        told = {"ended": data.node_info.node_name, "total": total}
        if getattr(data, "status", None) == "warn":
            told["warns_of"] = getattr(data, "num_failures", 0)
    elif name in FAILURE or name == FAILING_FILE:
        told = {"failure" if name in FAILURE else "file": FRAMES.sub("", event.info.msg).rstrip()}
    else:
        return
    sys.stdout.write(json.dumps(told) + "\n")
    sys.stdout.flush()


def spare_dbt_work() -> None:
    """Plain dbt still does all this. None of it changes what is built."""
    from dbt_common.dataclass_schema import dbtClassMixin
    from dbt_common.events.base_types import BaseEvent
    from dbt_common.events.event_manager import EventManager

    make, fire = BaseEvent.__init__, EventManager.fire_event

    def make_unless_debug(event: Any, *arguments: Any, **fields: Any) -> None:
        if type(event).__name__ not in UNHEARD:
            make(event, *arguments, **fields)

    def fire_unless_debug(manager: Any, event: Any, *arguments: Any, **options: Any) -> None:
        if type(event).__name__ not in UNHEARD:
            fire(manager, event, *arguments, **options)

    for owner, name, replacement in (
        # Checking the project's own YAML against dbt's JSON schemas is a third of the parse.
        (dbtClassMixin, "validate", staticmethod(lambda _: None)),
        (BaseEvent, "__init__", make_unless_debug),
        (EventManager, "fire_event", fire_unless_debug),
    ):
        setattr(owner, name, replacement)


def main() -> None:
    parent, *flags = sys.argv[1:]
    threading.Thread(target=die_with, args=[int(parent)], daemon=True).start()
    # dbt makes millions of long-lived objects, which the collector would otherwise visit over and over.
    gc.disable()
    from dbt.cli.main import dbtRunner

    spare_dbt_work()
    flags.append("--log-level=none")
    outcome = dbtRunner(callbacks=[report]).invoke(["parse", *flags, "--log-level-file=none"])
    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
    if not (line := sys.stdin.buffer.readline()):
        os._exit(1)
    command = json.loads(line)
    # A project that does not parse is parsed again, so that the log says why.
    manifest: Any = outcome.result
    outcome = dbtRunner(manifest, callbacks=[report]).invoke([*command, *flags, "--log-level-file=info"])
    if outcome.exception:
        print(outcome.exception, flush=True)
    # dbt has checkpointed the warehouse; freeing its objects one by one would take another second.
    os._exit(not outcome.success)


if __name__ == "__main__":
    main()
