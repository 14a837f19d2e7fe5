"""Bundle the dbt project in the wheel as coorte/dbt_project. An editable install uses the checkout's."""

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
        if version == "editable":
            return
        for name in DBT_PROJECT:
            if Path(self.root, name).exists():
                build_data["force_include"][name] = f"coorte/dbt_project/{name}"
