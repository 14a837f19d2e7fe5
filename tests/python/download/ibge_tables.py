"""A data set's areas, censuses and estimates, in the shapes of IBGE's localities and aggregates services.

Classification ids are IBGE's. Category ids are invented, so that only a client that reads the metadata finds them,
unless IBGE's own stored metadata are served.
"""

import json
import re
from itertools import product
from math import prod

import pandas as pd
from ibge_households import Households
from ibge_registry import Registry

SEXES = {"Total": None, "Homens": "male", "Mulheres": "female"}
SINGULAR = {"Homem": "male", "Mulher": "female"}
FIVES = {f"{age} a {age + 4} anos": (age, age + 4) for age in range(0, 100, 5)}
SINGLES = {"Menos de 1 ano": (0, 0), "1 ano": (1, 1)} | {f"{age} anos": (age, age) for age in range(2, 100)}
TENS = {"80 a 89 anos": (80, 89), "90 a 99 anos": (90, 99)}
# IBGE's tables end at 100; these also end at 80 and 90, where a data set may.
OPEN = {f"{age} anos ou mais": (age, 999) for age in (80, 90, 100)}
AGES = {"Total": (0, 999), "15 a 17 anos": (15, 17), "3 meses": None} | FIVES | SINGLES | TENS | OPEN
SITUATION = ("Situação do domicílio", ["Total", "Urbana", "Rural"])
DECLARATION = ("Forma de declaração da idade", ["Data de nascimento", "Total", "Idade presumida"])
SEX = ("Sexo", list(SEXES))
CLASSIFICATIONS = {
    "200": {"2": SEX, "1": SITUATION, "58": ("Grupo de idade", ["Total", *FIVES, *OPEN])},
    "1552": {
        "1": SITUATION,
        "2": SEX,
        "286": DECLARATION,
        "287": ("Idade", [label for label in AGES if label not in list(FIVES)[16:]]),
    },
    "9514": {"2": SEX, "287": ("Idade", [label for label in AGES if label not in TENS]), "286": DECLARATION},
    "6579": {},
}


class OverLimitError(Exception):
    pass


def invented_metadata(table):
    classifications = [
        {
            "id": int(id_),
            "nome": name,
            "categorias": [{"id": int(table) * 1000 + n, "nome": label} for n, label in enumerate(labels)],
        }
        for id_, (name, labels) in CLASSIFICATIONS[table].items()
    ]
    return {"id": int(table), "classificacoes": classifications}


class Tables:
    def __init__(self, data):
        self.areas = pd.read_csv(data / "areas.csv", dtype=str).fillna("").set_index("area_code")
        self.names = self.areas.name.to_dict()
        census = pd.read_csv(data / "census.csv", dtype={"area_code": str}).fillna({"age_to": 999})
        keys = [census.reference_date.str[:4], census.area_code.str.len()]
        self.cells = {
            key: rows.pivot(index="area_code", columns=["sex", "age_from", "age_to"], values="population")
            for key, rows in census.groupby(keys)
        }
        estimates = pd.read_csv(data / "reference_estimates.csv", dtype=str)
        self.estimates = {
            year: dict(zip(rows.area_code, rows.population, strict=True)) for year, rows in estimates.groupby("year")
        }
        self.years = {"200": ["1970", "1980", "1991", "2000", "2010"], "1552": ["2000", "2010"], "9514": ["2022"]}
        self.years["6579"] = sorted(self.estimates)
        self.described = {table: invented_metadata(table) for table in CLASSIFICATIONS}
        self.leaves_out = False  # Whether a category that the year lacks is left out, or has signs.
        self.sums = {}
        self.registry = Registry(data, self.areas)
        self.households = Households(self.areas, self.cells)

    def use_stored_replies(self, folder):
        """The stored periods are of February 2025; the later estimates are listed as the service will list them."""
        self.registry.use_stored_replies(folder)
        self.households.use_stored_replies(folder)
        for table in CLASSIFICATIONS:
            self.described[table] = json.loads((folder / f"agregados_{table}_metadados.json").read_bytes())
            periods = json.loads((folder / f"agregados_{table}_periodos.json").read_bytes())
            self.years[table] = [period["id"] for period in periods]
        self.years["6579"] += [year for year in sorted(self.estimates) if year > self.years["6579"][-1]]

    def state_code(self, abbreviation):
        return self.areas.index[self.areas.abbreviation == abbreviation.upper()][0]

    def municipalities(self, state):
        return [
            {
                "id": int(area.Index),
                "nome": area.name,
                "microrregiao": None,
                "regiao-imediata": {
                    "id": int(area.immediate_region_code),
                    "nome": f"Região {area.immediate_region_code}",
                    "regiao-intermediaria": {"id": int(area.intermediate_region_code), "UF": {"id": int(state)}},
                },
            }
            for area in self.areas[self.areas.parent_code == state].itertuples()
            if area.immediate_region_code
        ]

    def periods(self, table):
        return [{"id": year, "literals": [year]} for year in self.years[table]]

    def metadata(self, table):
        return self.described[table]

    def values(self, table, periods, variable, localities, classification, limit):
        if variable != ("9324" if table == "6579" else "93"):
            return []
        periods = periods.split("|")
        if localities == "N1[all]":
            areas = self.areas.loc[["0"]]
        elif localities == "N3[all]":
            areas = self.areas[self.areas.level == "state"]
        else:
            areas = self.areas[self.areas.parent_code == re.fullmatch(r"N6\[N3\[(\d\d)]]", localities)[1]]
        places = {
            code: {"id": "1" if code == "0" else code, "nivel": {"id": localities[:2]}, "nome": self._label(code)}
            for code in areas.index
        }
        chosen = {id_: ids.split(",") for id_, ids in re.findall(r"(\d+)\[([\d,]+)]", classification)}
        if len(places) * len(periods) * prod(map(len, chosen.values())) > limit:
            raise OverLimitError
        listed = {
            str(item["id"]): (item["nome"], {str(row["id"]): row["nome"] for row in item["categorias"]})
            for item in self.described[table]["classificacoes"]
        }
        results = []
        for ids in product(*chosen.values()):
            labels, described = {}, []
            for id_, category in zip(chosen, ids, strict=True):
                name, names = listed[id_]
                labels[id_] = names[category]
                described.append({"id": id_, "nome": name, "categoria": {category: labels[id_]}})
            figures = {year: self._figures(table, year, len(areas.index[0]), labels) for year in periods}
            if self.leaves_out and not any(figures.values()):
                continue
            series = [
                {"localidade": place, "serie": {year: figures[year].get(code, "...") for year in periods}}
                for code, place in places.items()
            ]
            results.append({"classificacoes": described, "series": series})
        return [{"id": variable, "variavel": "População residente", "unidade": "Pessoas", "resultados": results}]

    def _label(self, code):
        return self.names[code] + (" - UF" if len(code) > 2 else "")

    def _figures(self, table, year, code_length, labels):
        if table == "6579":
            return self.estimates[year]
        ages = AGES.get(labels.get("287") or labels["58"])
        if ages is None or {labels.get("1", "Total"), labels.get("286", "Total")} != {"Total"}:
            return {}
        key = (table, year, code_length, (SEXES | SINGULAR)[labels["2"]], *ages)
        if key not in self.sums:
            self.sums[key] = self._sum(*key)
        return self.sums[key]

    def _sum(self, table, year, code_length, sex, first, last):
        if (cells := self.cells.get((year, code_length))) is None:
            return {}
        open_age = max(group[1] for group in cells)
        labels = {row["nome"] for item in self.described[table]["classificacoes"] for row in item["categorias"]}
        if f"{open_age} anos ou mais" not in labels and first >= open_age:
            # IBGE's tables go on where the data set ends. Its open group goes into the first of their groups.
            if first == last:
                return {}
            if first > open_age:
                return dict.fromkeys(cells.index, "-")
            last = 999
        inside = [group for group in cells if sex in (None, group[0]) and first <= group[1] and group[2] <= last]
        if not inside or (min(group[1] for group in inside), max(group[2] for group in inside)) != (first, last):
            return {}
        return {code: str(int(value)) if value else "-" for code, value in cells[inside].sum(axis=1).items()}
