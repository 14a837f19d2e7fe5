from typing import Any

from coorte.engines.whole_numbers import round_all


def model(dbt: Any, session: Any) -> Any:
    return round_all(cells=dbt.ref("int_cells_to_round"))
