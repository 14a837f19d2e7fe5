"""The dbt-duckdb plugin through which the seed materialization (macros/seeds.sql) gets its rows."""

import json
import os
import tempfile
import threading
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.events.logging import AdapterLogger
from duckdb import DuckDBPyConnection

from coorte.dataset import prepare_seeds
from coorte.demo import write_demo
from coorte.errors import CoorteError

logger = AdapterLogger("Coorte")


class Plugin(BasePlugin):
    """Adds the SQL function `coorte_prepared_seeds()`, which returns JSON with a `folder` or an `error`."""

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        self._lock = threading.Lock()
        self._answer: str | None = None

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        conn.create_function("coorte_prepared_seeds", self._prepared_seeds, [], "VARCHAR", side_effects=True)

    def _prepared_seeds(self) -> str:
        with self._lock:
            if self._answer is None:
                try:
                    self._answer = json.dumps({"folder": str(self._prepare())})
                except CoorteError as error:
                    self._answer = json.dumps({"error": str(error)})
            return self._answer

    def _prepare(self) -> Path:
        self._scratch = tempfile.TemporaryDirectory(prefix="coorte-")
        scratch = Path(self._scratch.name)
        if chosen := os.environ.get("COORTE_DATA"):
            data = Path(chosen).expanduser()
        else:
            data = scratch / "demo"
            write_demo(data)
            logger.warning("COORTE_DATA is not set, so this is the demo: its data are synthetic, not real figures.")
        for warning in prepare_seeds(data, scratch / "seeds"):
            logger.warning(warning)
        return scratch / "seeds"
