"""One known table, written in random layouts, comes back whole or is refused for the title that restricts it."""

import csv
import io
import random

import pytest

from coorte.importer import ImportFault, Options
from coorte.importer.areas.places import Places
from coorte.importer.check.population import check_population
from coorte.importer.open.files import open_bytes
from coorte.importer.pipeline import interpret

TOWNS = {"1100015": "Alta Floresta D'Oeste", "2304400": "Fortaleza"}
YEARS, SEXES, AGES = (2010, 2022), ("male", "female"), ((0, 4), (5, 14), (15, 79), (80, None))
TABLE = {
    (town, year, sex, age): 1000 * (t + 1) + 1370 * a + 17 * s + year % 100
    for t, town in enumerate(TOWNS)
    for year in YEARS
    for s, sex in enumerate(SEXES)
    for a, age in enumerate(AGES)
}
NAMES = {
    "town": ["Código do município", "code_muni", "Gemeinde", "k", "id_municipio"],
    "year": ["Ano", "year", "Jahr", "onda"],
    "sex": ["Sexo", "gender", "sesso", "quem"],
    "age": ["Faixa etária", "age_group", "Altersklasse", "coorte"],
    "people": ["População", "pop", "População residente (pessoas)", "Einwohner", "habitantes"],
}
SPELLINGS = {
    "town": [str, lambda code: code[:6], lambda code: f"{code[:6]} {TOWNS[code].upper()}", lambda code: f"{code}.0"],
    "year": [str, "{}*".format, "{} (1)".format],
    "sex": [dict(zip(SEXES, pair.split(), strict=True)).get for pair in ("Homens Mulheres", "Masc Fem", "male female")],
    "age": [
        lambda age, forms=forms: forms[age[1] is None].format(*age)
        for forms in (("{} a {} anos", "{} anos ou mais"), ("{}-{}", "{}+"), ("From {} to {} years", "{} and over"))
    ],
    "people": [str, lambda n: f"{n:,}".replace(",", "."), "{}(1)".format, "{}*".format, "(2) {}".format],
}
HARMLESS = [
    "População residente, por sexo e grupos de idade",
    "Tabela 3 - População, segundo os municípios",
    "Secretaria de Planejamento",
    "Relatório gerado em 12/03/2024",
    "Situação do domicílio: Total",
    "Fonte: IBGE",
]
RESTRICTING = [
    "População urbana, por sexo e idade",
    "População residente em domicílios particulares permanentes",
    "População residente em favelas",
    "População cigana por município",
    "POPULAÇÃO RESIDENTE EM ACAMPAMENTOS",
    "Somente indígenas",
    "Cor ou raça: Parda",
    "Programa: Bolsa Família",
    "Faixa etária: 15 a 79 anos",
    "População (mil pessoas)",
]


def layout(chance):
    """Each of year, sex and age goes to the rows or to the headings, which are stacked or joined."""
    name = {key: chance.choice(names) for key, names in NAMES.items()}
    spell = {key: chance.choice(ways) for key, ways in SPELLINGS.items()}
    across = chance.sample(["year", "sex", "age"], chance.randint(0, 3))
    down = [key for key in ("town", "year", "sex", "age") if key not in across]
    chance.shuffle(down)
    cells = {}
    for key, count in TABLE.items():
        label = {part: spell[part](value) for part, value in zip(("town", "year", "sex", "age"), key, strict=True)}
        cells[tuple(label[part] for part in down), tuple(label[part] for part in across)] = spell["people"](count)
    stubs, heads = (sorted({key[side] for key in cells}) for side in (0, 1))
    chance.shuffle(stubs)
    header = [[name[key] for key in down]]
    if len(across) > 1 and chance.random() < 0.5:
        header += [[""] * len(down) for _ in across[1:]]
        for depth, row in enumerate(header):
            row += [
                h[depth] if not i or h[: depth + 1] != heads[i - 1][: depth + 1] else "" for i, h in enumerate(heads)
            ]
    else:
        header[0] += [" ".join(head) or name["people"] for head in heads]
    body = [[*stub, *(cells[stub, head] for head in heads)] for stub in stubs]
    if len(header) == 1 and chance.random() < 0.4:
        header, body = [["", *header[0]]], [[index, *row] for index, row in enumerate(body)]
    if len(header) == 1 and chance.random() < 0.4:
        header, body = [[*header[0], "Obs"]], [[*row, "conferido"] for row in body]
    return header + body + [["Fonte: IBGE"]] * chance.randint(0, 1)


def read(rows, chance):
    """The stages before merging, which is slow and knows nothing of layouts."""
    text = io.StringIO()
    csv.writer(text, delimiter=chance.choice(";,\t")).writerows(rows)
    options, places = Options(), Places([], {})
    ((label, grids),) = open_bytes("table.csv", text.getvalue().encode(chance.choice(["utf-8", "cp1252"])), options)
    reading, table = interpret(label, grids, places, options)
    check_population(table, reading)
    census = reading.tables["census"].astype(object)
    return {
        (row.area_code, int(row.reference_date[:4]), row.sex, (row.age_from, row.age_to)): row.population
        for row in census.where(census.notna(), None).itertuples()
    }


@pytest.mark.parametrize("seed", range(6))
def test_the_table_comes_back_or_its_restriction_is_named(seed):
    chance = random.Random(seed)
    for _ in range(10):
        rows, titles = layout(chance), chance.sample(HARMLESS, chance.randint(0, 3))
        assert read([[title] for title in titles] + rows, chance) == TABLE, (titles, rows)
        titles.insert(chance.randint(0, len(titles)), restriction := chance.choice(RESTRICTING))
        with pytest.raises(ImportFault) as refusal:
            read([[title] for title in titles] + rows, chance)
        assert restriction in str(refusal.value) and "--ignore-title" in str(refusal.value)
