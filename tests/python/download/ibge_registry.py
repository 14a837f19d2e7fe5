"""A data set's births and deaths as SIDRA's tables 2609 and 2654, whose other categories hold other figures."""

import json
import re

import pandas as pd

TABLES = {"2609": ("births", "217"), "2654": ("deaths", "343")}
LATE_REGISTRATIONS = 7


def _classification(id_, name, labels):
    return {"id": id_, "nome": name, "categorias": [{"id": 50 + n, "nome": label} for n, label in enumerate(labels)]}


class Registry:
    def __init__(self, data, areas):
        rows = pd.read_csv(data / "symptomatic_indicators.csv", dtype=str)
        self.towns = {f"N6[N3[{state}]]": list(codes) for state, codes in areas.groupby("parent_code").groups.items()}
        self.towns["N6[all]"] = list(areas.index[areas.level == "municipality"])
        self.counts = {
            key: dict(zip(own.area_code, own.value, strict=True)) for key, own in rows.groupby(["indicator", "year"])
        }
        years = sorted(set(rows.year))
        sex = _classification(2, "Sexo", ["Homens", "Total"])
        self.replies = {(table, "periodos"): [{"id": year} for year in years] for table in TABLES} | {
            ("2609", "metadados"): {
                "classificacoes": [_classification(232, "Ano de nascimento", ["Total", *years]), sex]
            },
            ("2654", "metadados"): {"classificacoes": [sex]},
        }

    def use_stored_replies(self, folder):
        for table, kind in self.replies:
            self.replies[table, kind] = json.loads((folder / f"agregados_{table}_{kind}.json").read_bytes())

    def answer(self, path, query):
        table, kind, *rest = path.split("/")[4:]
        if not rest:
            return self.replies[table, kind]
        indicator, variable = TABLES[table]
        if rest[2] != variable:
            return []
        chosen = dict(re.findall(r"(\d+)\[(\d+)]", query["classificacao"]))
        labels = {
            str(item["id"]): row["nome"]
            for item in self.replies[table, "metadados"]["classificacoes"]
            for row in item["categorias"]
            if str(row["id"]) == chosen[str(item["id"])]
        }

        whole = all(label == "Total" for id_, label in labels.items() if id_ != "232")

        def figure(town, year):
            count, born = self.counts[indicator, year].get(town), labels.get("232", year)
            if count is None:
                return "..."
            return str((int(count) * (born in (year, "Total")) + LATE_REGISTRATIONS * (born != year)) * whole or "-")

        series = [
            {
                "localidade": {"id": town, "nome": town},
                "serie": {year: figure(town, year) for year in rest[0].split("|")},
            }
            for town in self.towns[query["localidades"]]
        ]
        described = [{"id": id_, "categoria": {chosen[id_]: label}} for id_, label in labels.items()]
        return [{"id": variable, "resultados": [{"classificacoes": described, "series": series}]}]
