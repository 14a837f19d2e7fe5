from typing import Any

from coorte.engines.cohort_ratio import project_all


def model(dbt: Any, session: Any) -> Any:
    return project_all(
        areas=dbt.ref("int_cohort_ratio_inputs"),
        parents=dbt.ref("int_cohort_ratio_parents"),
        sizes=dbt.ref("int_area_sizes"),
        targets=dbt.ref("int_total_targets"),
    )
