"""Bundle the dbt project in the wheel as coorte/dbt_project. An editable install uses the checkout's."""

import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DBT_PROJECT = (
    "dbt_project.yml",
    "selectors.yml",
    "analyses",
    "macros",
    "models",
    "overview",
    "profiles/profiles.yml",
    "seeds",
    "tests/dbt",
)


class BundleDbtProject(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An x64 Python on ARM may report the computer's processor, and so miss pyproject.toml's line for this.
        if sysconfig.get_platform() == "win-amd64":
            build_data["dependencies"].append("psycopg[binary]")
        if version == "editable":
            return
        for name in DBT_PROJECT:
            if Path(self.root, name).exists():
                build_data["force_include"][name] = f"coorte/dbt_project/{name}"
