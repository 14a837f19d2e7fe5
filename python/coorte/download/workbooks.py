"""The workbooks of IBGE's projections, read by the importer."""

from functools import partial
from typing import NamedTuple

import pandas as pd

from coorte.download.archives import fetch_file
from coorte.download.client import Client
from coorte.download.folder import Folder
from coorte.ibge import REGIONS
from coorte.importer import read_projection

COLUMNS = {
    "reference_projections": ("source", "area_code", "year", "sex", "age_from", "age_to", "population"),
    "reference_indicators": ("source", "area_code", "year", "indicator", "sex", "value"),
    "fertility_rates": ("source", "area_code", "year", "age_from", "age_to", "asfr"),
    "life_tables": ("source", "area_code", "year", "sex", "age_from", "age_to", "qx", "mx", "ax"),
}
# Each kind of workbook goes by the file that it must fill.
POPULATION, INDICATORS, LIFE_TABLES = "reference_projections", "reference_indicators", "life_tables"
_KINDS = {POPULATION: "population", INDICATORS: "indicators", LIFE_TABLES: "life tables"}


class Workbook(NamedTuple):
    revision: int
    table: str
    file: str
    loss: str

    @property
    def title(self) -> str:
        return f"Projection of {self.revision}: {_KINDS[self.table]}"

    @property
    def is_needed(self) -> bool:
        """`current` adds up to the newest revision."""
        return self.table == POPULATION and self.revision == max(workbook.revision for workbook in WORKBOOKS)

    @property
    def path(self) -> str:
        return f"Projecao_da_Populacao/Projecao_da_Populacao_{self.revision}/{self.file}"


WORKBOOKS = (
    Workbook(
        2024,
        POPULATION,
        "projecoes_2024_tab2_grupo_quinquenal.xlsx",
        "`current` and `aibi` follow an older revision, made before the census of 2022, or are skipped",
    ),
    Workbook(2024, INDICATORS, "projecoes_2024_tab4_indicadores.xlsx", "that revision has no fertility rates"),
    Workbook(2024, LIFE_TABLES, "projecoes_2024_tab5_tabuas_mortalidade.xlsx", "the data set has no life tables"),
    Workbook(
        2018, POPULATION, "projecoes_2018_populacao_2010_2060_20200406.xls", "`duchesne` and `duchesne_eb` are skipped"
    ),
    Workbook(2018, INDICATORS, "projecoes_2018_indicadores.xls", "that revision has no fertility rates"),
    Workbook(
        2013, POPULATION, "projecoes_2013_populacao_ods.zip", "`cedeplar` and `duchesne_cwr` have no base population"
    ),
)


class References:
    """The rows of the workbooks, by the name of their file in the data set."""

    def __init__(self) -> None:
        self.tables: dict[str, list[pd.DataFrame]] = {name: [] for name in COLUMNS}

    def fetch(self, client: Client, base: str, workbook: Workbook) -> None:
        read = partial(read_projection, workbook.file, source=f"ibge{workbook.revision}", table=workbook.table)
        for name, rows in fetch_file(client, f"{base}/{workbook.path}", read).items():
            self.tables[name].append(rows.reindex(columns=list(COLUMNS[name])))

    def projections(self) -> list[str]:
        return sorted({source for rows in self.tables[POPULATION] for source in rows.source.unique()})

    def write(self, folder: Folder, areas: set[str]) -> None:
        """Regions are left out, being sums of states."""
        for name, parts in self.tables.items():
            rows = pd.concat(parts) if parts else pd.DataFrame(columns=list(COLUMNS[name]))
            rows = rows[rows.area_code.isin(areas - set(REGIONS))]
            rows.to_csv(folder.staged / f"{name}.csv", index=False, lineterminator="\n", float_format="%.15g")
