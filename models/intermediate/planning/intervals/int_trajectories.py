from typing import Any

from coorte.engines.trajectories import summarise_all


def model(dbt: Any, session: Any) -> Any:
    return summarise_all(
        paths=dbt.ref("int_trajectory_paths"),
        sizes=dbt.ref("int_wandering_sizes"),
        wholes=dbt.ref("int_wholes"),
        ages=dbt.ref("int_error_ages"),
        constants=dbt.ref("constants"),
    )
