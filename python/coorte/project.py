"""Where the dbt project is: inside the package when installed from a wheel, else at the root of the checkout."""

import csv
from pathlib import Path


def project_dir() -> Path:
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]


def usual_sex_ratio_at_birth() -> float:
    """Boys born per girl, from the seed that the SQL models read."""
    with (project_dir() / "seeds" / "reconciliation" / "sex_ratio_settings.csv").open(encoding="utf-8") as file:
        return float(next(csv.DictReader(file))["sex_ratio_at_birth"])
