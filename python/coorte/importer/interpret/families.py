"""Tell which publisher made a table of population, and so what its figures are."""

import re
from dataclasses import dataclass

from coorte.importer.interpret.dimensions import distinct
from coorte.importer.interpret.titles import revision, stated
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import text
from coorte.importer.options import ImportFault, Kind
from coorte.text.words import fold

# SIDRA's tables whose notes say which years come from the census sample, whatever the title says.
_SAMPLE_YEARS = {"200": (1970, 1980, 2000, 2010), "202": (1970, 1980)}
# Of several official totals the first source by name is used, so this sorts after `ibge`.
_DATASUS = "ms_datasus"


@dataclass(frozen=True)
class Family:
    name: str
    kind: Kind | None = None  # None leaves it to the years.
    source: str | None = "imported"
    strict: bool = False  # Every column is a classification.
    omits_zeros: bool = False
    sample_years: tuple[int, ...] = ()


def recognise(block: Block) -> Family:
    grid, titles = block.grid, fold(" ".join(block.titles))
    variables = distinct(grid, block.rows, block.labels["variable"]) if "variable" in block.labels else []
    about = fold(" ".join([titles, *block.header, *variables]))
    kind: Kind | None = "projection" if re.search(r"\bproje[cjt]", about) else None
    kind = kind or ("estimate" if re.search(r"estima[td]", about) else None)
    if not re.search(r"popula|\bpop\b", about) and re.search(r"obito|nascid|mortalidade|deaths|births|casos", about):
        raise ImportFault(
            f"{grid.label}: this table counts events such as births or deaths, not the population; "
            "those are read only as DATASUS's TabNet exports them, titles included"
        )
    source = revision(block.titles) if kind == "projection" else "ibge"
    table = re.match(r"tabela (\d+) - ", titles)
    if grid.container == "sidra" or "variable" in stated(block.titles) or (table and " x " in about):
        name = f"SIDRA table {table[1]}" if table else "SIDRA reply"
        sample = tuple(range(1960, 2100)) if "amostra" in titles else ()
        return Family(
            name, kind, source, strict=True, sample_years=_SAMPLE_YEARS.get(table[1] if table else "", sample)
        )
    if re.search(r"periodo ?:", titles) and " por " in titles:
        return Family("DATASUS TabNet table", kind, source if kind == "projection" else _DATASUS, omits_zeros=True)
    header = set(map(fold, block.header))
    if {"munic_res", "fxetaria"} <= header:
        _spell_out_age_codes(block)
        return Family("DATASUS population file", None, _DATASUS, omits_zeros=True)
    if {"cod_mun", "ano", "sexo", "idade", "pop"} == header - {""}:
        return Family("DATASUS population estimates", "estimate", _DATASUS, omits_zeros=True)
    if kind == "projection" and source:
        return Family("IBGE projection workbook", kind, source)
    if "estimativas da populacao" in titles:
        return Family("IBGE estimate workbook", "estimate", "ibge")
    return Family("plain table", kind, None if kind == "projection" else "imported")


def _spell_out_age_codes(block: Block) -> None:
    """FXETARIA joins the first and last age: 0101, 2024, 8099 for the open group, I000 for unknown age."""

    def spelled(code: str) -> str:
        if not code.isdecimal():
            return "unknown" if code.upper().startswith("I") else code
        first, last = divmod(int(code), 100)
        return f"{first}+" if last == 99 else f"{first}-{last}"

    cells, column = block.grid.cells, block.labels["age"]
    cells[block.rows, column] = [spelled(text(cell)) for cell in cells[block.rows, column]]
