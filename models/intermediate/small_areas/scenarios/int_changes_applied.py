from typing import Any

from coorte.engines.planned_changes import apply_all


def model(dbt: Any, session: Any) -> Any:
    return apply_all(changes=dbt.ref("int_planned_changes"), cells=dbt.ref("int_planned_cells"))
