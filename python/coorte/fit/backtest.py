"""The latest backtest of a method with intervals, as arrays."""

from dataclasses import dataclass

import numpy as np
from duckdb import DuckDBPyConnection

from coorte.engines.cohort_ratio import Inputs
from coorte.engines.tables import arrays, labels, rows_of
from coorte.errors import CoorteError
from coorte.kernels.arrays import SEXES, Floats, Indices
from coorte.schemas import has_table

LATEST = """
    select projection_id, backtest_of, first_census, base_year, horizon_year
    from intermediate.int_small_area_projections
    where is_backtest and method in ('combination', 'damped_cohort_ratio') and reason is null
        and backtest_of not like 'estimate: %'
    order by horizon_year desc, backtest_of != 'current', backtest_of
    limit 1
"""
# Dozens of parameters, each refitted without a whole parent, need hundreds of areas.
FEWEST_AREAS = 150
KEPT = {"int_cohort_ratio_areas": "int_fitting_cells", "int_indicator_changes": "int_fitting_changes"}


@dataclass(frozen=True)
class Backtest:
    projection_id: str
    method: str
    target_year: int
    years: int
    inputs: Inputs
    k_shrunk: Floats
    fertility_index: Floats
    terms: list[str]
    scores: Floats
    """(area, term)."""
    scored: Indices
    """The areas that the target census can be compared with."""
    observed: Floats
    """(scored area, sex, age), to the target census's open age."""
    relative_growth: Floats
    """(scored area,): yearly log growth less the parent's."""


def kept_name(connection: DuckDBPyConnection, step: str) -> str:
    """The table that holds the backtests' rows of a working step. A warehouse before version 0.7 has the step whole."""
    return KEPT[step] if has_table(connection, "intermediate", KEPT[step]) else step


def scores_one_parent(connection: DuckDBPyConnection) -> bool:
    """If so, no fit can hold that parent out."""
    parents = f"""
        select distinct parent_code from intermediate.int_backtest_log_errors
        semi join ({LATEST}) as latest on method = latest.backtest_of and target_year = latest.horizon_year
    """
    return len(connection.execute(parents).fetchall()) == 1


def read_backtest(connection: DuckDBPyConnection) -> Backtest:
    found = connection.execute(LATEST).fetchall()
    if not found:
        raise CoorteError(
            "the warehouse has no backtest to fit to: that needs three censuses of the small areas by age"
        )
    name, method, first_census, base_year, target_year = found[0]
    areas, parents, cells = (
        rows_of(connection.table(f"intermediate.{table}"), name)
        for table in (kept_name(connection, "int_cohort_ratio_areas"), "int_cohort_ratio_parents", "int_backtest_cells")
    )
    inputs = Inputs.read(areas, parents)
    every_area = {"area_code": inputs.area_codes}
    scored = {"area_code": labels(cells, "area_code")}
    if len(scored["area_code"]) < FEWEST_AREAS:
        raise CoorteError(f"the backtest scores {len(scored['area_code'])} areas; a fit needs {FEWEST_AREAS}")

    scores = connection.sql(
        f"from intermediate.int_growth_terms where first_year = {first_census} and second_year = {base_year}"
    ).join(areas.select("area_code").distinct(), "area_code")
    terms = labels(scores, "term")
    factors = areas.select("area_code, sex, age_from, greatest(coalesce(k_shrunk, 1), 0.01) as k_shrunk")
    indices = connection.sql(f"from marts.fct_child_woman_ratios where year = {base_year}").join(
        areas.select("area_code").distinct(), "area_code"
    )
    growth = connection.sql(
        f"""
        select
            area_code,
            growth_rate - ln(sum(second_population) over siblings / sum(first_population) over siblings)
            / years_between as relative_growth
        from intermediate.int_census_growth
        where first_year = {base_year} and second_year = {target_year}
        window siblings as (partition by parent_code)
        """
    ).join(cells.select("area_code").distinct(), "area_code")
    return Backtest(
        name,
        method,
        target_year,
        target_year - base_year,
        inputs,
        arrays(factors, every_area | {"sex": SEXES, "age_from": inputs.ages}, "k_shrunk")[0],
        arrays(indices, every_area, "fertility_index")[0],
        terms,
        arrays(scores, every_area | {"term": terms}, "score")[0],
        np.flatnonzero(np.isin(inputs.area_codes, scored["area_code"])),
        arrays(cells, scored | {"sex": SEXES, "age_from": labels(cells, "age_from")}, "observed")[0],
        arrays(growth, scored, "relative_growth")[0],
    )
