from typing import Any

from coorte.engines.cohort_component import project_all


def model(dbt: Any, session: Any) -> Any:
    return project_all(
        projections=dbt.ref("int_component_projections"),
        base=dbt.ref("int_component_base"),
        rates=dbt.ref("int_component_rates"),
        targets=dbt.ref("int_component_targets"),
    )
