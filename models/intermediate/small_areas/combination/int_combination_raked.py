from typing import Any

from coorte.engines.combination import rake_all


def model(dbt: Any, session: Any) -> Any:
    return rake_all(
        areas=dbt.ref("int_cohort_ratio_inputs"),
        steps=dbt.ref("int_cohort_ratios_projected"),
        parents=dbt.ref("int_household_parents"),
        totals=dbt.ref("int_combined_totals"),
    )
