"""Population projections for Brazil, its states and its municipalities."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from coorte.api.projections import cohort_component, cohort_ratio
    from coorte.api.schedules import fit_life_expectancy
    from coorte.api.warehouse import Warehouse
    from coorte.errors import CoorteError

__version__ = "0.11.0"
__all__ = ["CoorteError", "Warehouse", "cohort_component", "cohort_ratio", "fit_life_expectancy"]

# Imported on first use: every command imports this package, and few need pandas.
_MODULES = {
    "CoorteError": "coorte.errors",
    "Warehouse": "coorte.api.warehouse",
    "cohort_component": "coorte.api.projections",
    "cohort_ratio": "coorte.api.projections",
    "fit_life_expectancy": "coorte.api.schedules",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'coorte' has no attribute {name!r}")
    return getattr(import_module(_MODULES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
