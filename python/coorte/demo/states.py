"""The states and their published sizes and rates, read from the project's seeds."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from coorte.demo.arrays import SEXES, Floats
from coorte.ibge import brazil_states
from coorte.project import project_dir

SIZE_YEAR = 2015


@dataclass(frozen=True)
class States:
    codes: list[str]
    abbreviations: list[str]
    population: Floats  # [state], in SIZE_YEAR
    rate_years: Floats
    tfr: Floats  # [rate year, state]
    e0: Floats  # [rate year, state, sex]
    net_migration_rate: Floats  # [rate year, state]


def read_states() -> States:
    seeds = project_dir() / "seeds"
    order = [state.abbreviation or "" for state in brazil_states()]

    def published(name: str, value: str, sex: str | None = None) -> pd.DataFrame:
        rows = pd.read_csv(seeds / "published" / f"{name}.csv")
        rows = rows[rows["sex"] == sex] if sex else rows
        return rows.pivot(index="year", columns="state", values=value)[order].astype(float)

    population = 1000 * np.asarray(published("cedeplar_population", "population_thousands").loc[SIZE_YEAR])
    tfr = published("ibge2013_tfr", "tfr")
    e0 = [published("ibge2013_life_expectancy", "e0", sex).loc[tfr.index].to_numpy() for sex in SEXES]
    migrants = published("ibge2013_net_internal_migrants", "net_migrants_per_year").loc[tfr.index].to_numpy()
    return States(
        codes=[state.area_code for state in brazil_states()],
        abbreviations=order,
        population=population,
        rate_years=tfr.index.to_numpy(dtype=float),
        tfr=tfr.to_numpy(),
        e0=np.stack(e0, axis=-1),
        net_migration_rate=migrants / population,
    )
