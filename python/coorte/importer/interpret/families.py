"""Tell which publisher made a table of population, and so what its figures are."""

import re
from dataclasses import dataclass

from coorte.importer.interpret.scope import revision
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import text
from coorte.importer.options import Kind
from coorte.text.words import fold

# SIDRA's tables whose notes say which years come from the census sample, whatever the title says.
_SAMPLE_YEARS = {"200": (1970, 1980, 2000, 2010), "202": (1970, 1980)}
# Of several official totals the first source by name is used, so these sort after `ibge`.
_DATASUS, _PREVIEW = "ms_datasus", "ibge_preview"


@dataclass(frozen=True)
class Family:
    name: str
    kind: Kind | None = None  # None leaves it to the years.
    source: str | None = "imported"
    omits_zeros: bool = False
    sample_years: tuple[int, ...] = ()
    loses_signs: bool = False  # R turns SIDRA's `-` into NA.


AGGREGATES = Family("IBGE's aggregates of the 2022 census", None, "ibge")
PREVIEW = Family("IBGE's preview of a census, which is an estimate and not the count", "estimate", _PREVIEW)


def is_sidra(block: Block) -> bool:
    titles = [fold(line.text) for line in block.titles]
    numbered = any(re.match(r"tabela \d+ - ", title) for title in titles[:1])
    numbered &= len(block.header.dimensions) > 1 or "variavel" in map(fold, (*block.header.dimensions, *_names(block)))
    replied = {"valor", "variavel", "variavel (codigo)"} <= set(_names(block))
    return block.grid.container == "sidra" or numbered or replied or any(t.startswith("variavel - ") for t in titles)


def recognise(block: Block, texts: list[str], about: list[str]) -> Family:
    """`texts` are the titles, and `about` what the chosen columns and rows say of themselves."""
    titles = fold(" ".join(texts))
    everything = fold(" ".join([titles, *about]))
    kind: Kind | None = "projection" if re.search(r"(\b|_)proje[cjt](?!os?\b)", everything) else None
    kind = kind or ("estimate" if re.search(r"estima[td]", everything) else None)
    sources = fold(" ".join(line.text for line in block.notes[:1]))
    if not kind and block.sidra and "projecao da populacao" in sources:
        kind = "projection"
    source = revision(texts) if kind == "projection" else "ibge"
    if re.search(r"(\b|_)(previa|preview)(\b|_)", f"{everything} {sources}") and kind != "projection":
        return PREVIEW
    if block.sidra:
        table = re.match(r"tabela (\d+) - ", titles)
        sample = tuple(range(1960, 2100)) if "amostra" in titles else ()
        years = _SAMPLE_YEARS.get(table[1] if table else "", sample)
        return Family(f"SIDRA table {table[1]}" if table else "SIDRA reply", kind, source, False, years, not table)
    if re.search(r"periodo ?:", titles) and re.search(" (por|segundo) ", titles):
        return Family("DATASUS TabNet table", kind, source if kind == "projection" else _DATASUS, omits_zeros=True)
    if "fxetaria" in _names(block) and "munic_res" in _names(block):
        return Family("DATASUS population file", None, _DATASUS, omits_zeros=True)
    if {"cod_mun", "ano", "sexo", "idade", "pop"} == set(_names(block)) - {""}:
        return Family("DATASUS population estimates", "estimate", _DATASUS, omits_zeros=True)
    if kind == "projection" and source:
        return Family("IBGE projection workbook", kind, source)
    if re.search(r"estimativas? da(s)? populac|populacao residente estimada", titles):
        return Family("IBGE estimate workbook", "estimate", "ibge")
    return Family("plain table", kind, None if kind == "projection" else "imported")


def _names(block: Block) -> list[str]:
    return list(map(fold, block.header.names))


def spell_out_age_codes(block: Block) -> None:
    """DATASUS's FXETARIA joins the first and last age: 0101, 2024, 8099 for the open group, I000 for unknown age."""

    def spelled(code: str) -> str:
        if not code.isdecimal():
            return "unknown" if code.upper().startswith("I") else code
        first, last = divmod(int(code), 100)
        return f"{first}+" if last == 99 else f"{first}-{last}"

    if {"munic_res", "fxetaria"} <= set(names := _names(block)):
        cells, column = block.grid.cells, names.index("fxetaria")
        spellings = {code: spelled(code) for code in block.grid.distinct(block.rows, column)}
        cells[block.rows, column] = [spellings[text(cell)] for cell in cells[block.rows, column]]
