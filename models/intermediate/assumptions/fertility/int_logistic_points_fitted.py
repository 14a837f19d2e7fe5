from typing import Any

from coorte.engines.fertility import fit_lowest_tfr


def model(dbt: Any, session: Any) -> Any:
    return fit_lowest_tfr(dbt.ref("int_logistic_points"))
