from typing import Any

from coorte.engines.mortality import fit_tables


def model(dbt: Any, session: Any) -> Any:
    return fit_tables(dbt.ref("int_mortality_anchors"), keys=["projection_id", "area_code", "sex", "role", "year"])
