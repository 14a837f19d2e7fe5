"""SIDRA's tables of households, heads and urban people, as set shares of a data set's censuses.

Any other category than those that should be asked for holds another figure.
"""

import json
import re
from itertools import product

SITUATION = ("Situação do domicílio", ["Rural", "Urbana", "Total"])
SEXES = ["Total", "Homens", "Mulheres"]
OF_HEAD = " da pessoa responsável pelo domicílio"
AGES_2010 = ["Total", "0 a 9 anos", "10 a 14 anos", "15 a 17 anos", "18 ou 19 anos", "20 anos ou mais", "20 anos"]
AGES_2022 = ["Total", "Até 17 anos", "18 a 24 anos", "25 a 59 anos", "60 anos ou mais"]
# The variable, the one class that is no Total, what the census is divided by, and the classifications.
TABLES = {
    "185": ("96", None, 3, [SITUATION, ("Número de moradores", ["1 morador", "Total"])]),
    "4712": ("381", None, 3, []),
    "202": ("93", "Urbana", 2, [("Sexo", SEXES), SITUATION]),
    "9923": ("93", "Urbana", 2, [SITUATION]),
    "1378": (
        "93",
        "Pessoa responsável",
        None,
        [SITUATION, ("Sexo", SEXES), ("Idade", AGES_2010), ("Condição no domicílio", ["Total", "Pessoa responsável"])],
    ),
    "9879": (
        "800",
        None,
        None,
        [(f"Sexo{OF_HEAD}", SEXES), (f"Cor ou raça{OF_HEAD}", ["Total"]), (f"Grupos de idade{OF_HEAD}", AGES_2022)],
    ),
}
STORED = ("185", "4712", "202", "1378")


def heads(sex, age):
    """One woman and two men of each age from 10 to 100."""
    numbers = [int(number) for number in re.findall(r"\d+", age)]
    first = 0 if age.startswith(("Total", "Até", "Menos")) or "mes" in age else numbers[0]
    last = 100 if age == "Total" or "mais" in age else numbers[-1] * ("mes" not in age)
    return len(range(max(first, 10), last + 1)) * {"Mulheres": 1, "Homens": 2}[sex]


class Households:
    def __init__(self, areas, cells):
        self.people = {year: rows.sum(axis=1).to_dict() for (year, length), rows in cells.items() if length == 7}
        self.places = {f"N6[N3[{state}]]": list(codes) for state, codes in areas.groupby("parent_code").groups.items()}
        for level, name in ((3, "state"), (6, "municipality")):
            self.places[f"N{level}[all]"] = list(areas.index[areas.level == name])
        self.places["N1[all]"] = ["1"]
        self.described = {
            table: [
                {"id": id_, "nome": name, "categorias": [{"id": 70 + n, "nome": text} for n, text in enumerate(labels)]}
                for id_, (name, labels) in enumerate(classifications)
            ]
            for table, (*_, classifications) in TABLES.items()
        }

    def use_stored_replies(self, folder):
        for table in STORED:
            metadata = json.loads((folder / f"agregados_{table}_metadados.json").read_bytes())
            self.described[table] = metadata["classificacoes"]

    def answer(self, path, query):
        table, _, *rest = path.split("/")[4:]
        if not rest:
            return {"classificacoes": self.described[table]}
        variable, own, divisor, _ = TABLES[table]
        if rest[2] != variable:
            return []
        asked = dict(re.findall(r"(\d+)\[([\d,]+)]", query.get("classificacao", "")))
        chosen = [
            [(item, row) for row in item["categorias"] if str(row["id"]) in asked[str(item["id"])].split(",")]
            for item in self.described[table]
        ]

        def figure(place, year, labels):
            own_labels = (
                [] if divisor else [labels.pop(name) for name in list(labels) if re.match("Sexo|Idade|Gru", name)]
            )
            if set(labels.values()) - {"Total"} != {own} - {None}:
                return "7"
            return str((int(self.people[year].get(place, 0)) // divisor if divisor else heads(*own_labels)) or "-")

        results = [
            {
                "classificacoes": [{"id": item["id"], "categoria": {row["id"]: row["nome"]}} for item, row in cell],
                "series": [
                    {
                        "localidade": {"id": place, "nome": place},
                        "serie": {
                            year: figure(place, year, {item["nome"]: row["nome"] for item, row in cell})
                            for year in rest[0].split("|")
                        },
                    }
                    for place in self.places[query["localidades"]]
                ],
            }
            for cell in product(*chosen)
        ]
        return [{"id": variable, "resultados": results}]
