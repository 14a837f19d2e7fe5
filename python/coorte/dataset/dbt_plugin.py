"""The dbt-duckdb plugin through which the seeds (macros/seeds.sql) get their rows."""

import json
import os
import tempfile
import threading
from pathlib import Path
from typing import Any

import yaml
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.events.logging import AdapterLogger
from duckdb import DuckDBPyConnection

from coorte import __version__
from coorte.dataset import prepare_seeds
from coorte.dataset.spec import input_folder
from coorte.demo import write_demo
from coorte.errors import CoorteError

logger = AdapterLogger("Coorte")


class Plugin(BasePlugin):
    """Adds the SQL function `coorte_prepared_seeds(request)`, which returns JSON with a `folder` or an `error`."""

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        self._lock = threading.Lock()
        self._answers: dict[str, str] = {}

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        # DuckDB runs an asof join as a nested loop when it expects few rows, which takes minutes when it is wrong.
        config.setdefault("asof_loop_join_threshold", 0)
        self._asked_format = config.get("storage_compatibility_version")

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        conn.create_function("coorte_prepared_seeds", self._prepared_seeds, ["VARCHAR"], "VARCHAR", side_effects=True)
        stored = "select path, tags['storage_version'] from duckdb_databases() where database_name = current_database()"
        [(path, written)] = conn.execute(stored).fetchall()
        if path and str(self._asked_format).startswith("v1.") and not str(written).startswith("v1."):
            logger.warning(f"{path} keeps the format that only DuckDB 2 reads. For older clients, delete it and build.")

    def _prepared_seeds(self, request: str) -> str:
        with self._lock:
            if request not in self._answers:
                try:
                    answer = {"folder": str(self._prepare(json.loads(request)))}
                except CoorteError as error:
                    answer = {"error": str(error)}
                self._answers = {request: json.dumps(answer)}
            return self._answers[request]

    def _prepare(self, request: dict[str, Any]) -> Path:
        root = Path(request["root"])
        project = _project(root, request["package"])
        self._scratch = tempfile.TemporaryDirectory(prefix="coorte-")
        scratch = Path(self._scratch.name)
        if chosen := request["data"]:
            data = root / Path(chosen).expanduser()
        elif chosen := os.environ.get("COORTE_DATA"):
            data = Path(chosen).expanduser()
        elif filled := input_folder(project / "seeds"):
            data = filled
            logger.info(f"The data set is {data}.")
        else:
            data = scratch / "demo"
            write_demo(data)
            logger.warning("COORTE_DATA is not set, so this is the demo: its data are synthetic, not real figures.")
        settings = [(name, str(value)) for name, value in request.get("settings", {}).items() if value is not None]
        for warning in prepare_seeds(data, scratch / "seeds", settings, project=project):
            logger.warning(warning)
        return scratch / "seeds"


def _project(root: Path, package: str | None) -> Path:
    """The copy of the dbt project that is being run, which need not be the one that came with this Python package."""
    # dbt's parse cache may remember where a package was before its host moved.
    places = [root] if package is None else [Path(package), root / "dbt_packages" / "coorte"]
    for place in places:
        if (settings := place / "dbt_project.yml").is_file():
            version = yaml.safe_load(settings.read_bytes()).get("version")
            if version != __version__:
                logger.warning(f"{place} is version {version}, but the Python package is {__version__}: match them.")
            return place
    raise CoorteError(f"Coorte's dbt project is not at {places[0]}: run `dbt clean` and `dbt deps`.")
