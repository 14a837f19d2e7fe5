"""A small file of each family, made here."""

import gzip
import io
import json
import struct
import zipfile

import pandas as pd
import pytest

from coorte.importer.open import files

AGES = ["0 a 4 anos", "5 anos ou mais"]
CELLS = [("Homens", AGES[0], 10), ("Homens", AGES[1], 30), ("Mulheres", AGES[0], 20), ("Mulheres", AGES[1], 40)]
TOWN = {"1100015/male/0/4": 10, "1100015/male/5/": 30, "1100015/female/0/4": 20, "1100015/female/5/": 40}
PLAIN = pd.DataFrame(
    [(1100015, 2010, *cell) for cell in CELLS],
    columns=["Código do município", "Ano", "Sexo", "Faixa etária", "População"],
)
SIDRA_TITLES = [["Tabela 9 - População residente"], ["Variável - População residente (Pessoas)"]]


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def ods(rows):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows)
    table = f'<office:spreadsheet><table:table table:name="a">{body}</table:table></office:spreadsheet>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content><office:body>{table}</office:body></office:document-content>",
        }
    )


def dbf(names, rows):
    header = struct.pack("<4BIHH20x", 3, 124, 1, 1, len(rows), 33 + 32 * len(names), 1 + 8 * len(names))
    fields = b"".join(struct.pack("<11sc4xB15x", name.encode(), b"C", 8) for name in names)
    return header + fields + b"\r" + "".join(" " + "".join(f"{cell:<8}" for cell in row) for row in rows).encode()


def sidra_values():
    header = {"V": "Valor", "D1C": "Município (Código)", "D1N": "Município", "D2N": "Variável", "D3C": "Ano (Código)"}
    header |= {"D3N": "Ano", "D4C": "Sexo (Código)", "D4N": "Sexo", "D5N": "Idade", "MN": "Unidade de Medida"}
    rows = [
        dict(zip(header, [str(n), "1100015", "Alta - RO", name, "2010", "2010", "4", sex, age, "Pessoas"], strict=True))
        for name in ("População residente", "População residente - percentual do total geral")
        for sex, age, n in CELLS
    ]
    return json.dumps([header, *rows])


def sidra_aggregates():
    place = {"id": "1100015", "nivel": {"id": "N6", "nome": "Município"}, "nome": "Alta - RO"}
    results = [
        {
            "classificacoes": [{"nome": "Sexo", "categoria": {"4": sex}}, {"nome": "Idade", "categoria": {"1": age}}],
            "series": [{"localidade": place, "serie": {"2010": str(count)}}],
        }
        for sex, age, count in CELLS
    ]
    return json.dumps([{"id": "93", "variavel": "População residente", "unidade": "Pessoas", "resultados": results}])


ROWS = [list(PLAIN), *PLAIN.to_numpy().tolist()]
SAME_TOWN = {
    "csv": PLAIN.to_csv(index=False),
    "legacy csv with a title": ("Censo\n\n" + PLAIN.to_csv(index=False, sep=";") + "\nFonte: IBGE\n").encode("cp1252"),
    "utf-16 with an index": PLAIN.to_csv(sep="\t").upper().encode("utf-16"),
    "gzip": gzip.compress(PLAIN.to_csv(index=False).encode()),
    "parquet": PLAIN.to_parquet(),
    "xlsx": {"Plan1": ROWS},
    "ods": ods(ROWS),
    "english": "area_code,reference_date,sex,age_from,age_to,population\n"
    + "".join(f"1100015,1-Aug-10,{key[8:].replace('/', ',')},{count}\n" for key, count in TOWN.items()),
    "h and m": "cod_mun;ano;idade;H;M\n110001;2010;0-4;10;20\n110001;2010;5+;30;40\n",
    "compound headings": "code,year,male_0_4,male_5+,female_0_4,female_5+\n1100015,2010,10,30,20,40\n",
    "hand-made stack": {
        "a": [["Censo 2010"], ["Código", "Homens", "", "Mulheres"], ["", *AGES, *AGES], [1100015, 10, 30, 20, 40]]
    },
    "sidra wide": {
        "Tabela": [
            *SIDRA_TITLES,
            ["Cód.", "Município", "Situação do domicílio", "Ano x Sexo x Idade"],
            ["", "", "", "2010"],
            ["", "", "", "Total", "Homens", "", "Mulheres"],
            ["", "", "", "Total", *AGES, *AGES],
            ["1100015", "Alta (RO)", "Total", 100, 10, 30, 20, 40],
            ["", "", "Urbana", 4, 1, 1, 1, 1],
            ["Fonte: IBGE"],
        ],
        "Notas": [["Notas"]],
    },
    "sidra csv of two variables": "".join(
        f'"Tabela 9 - População residente"\n"Variável - {name}"\n"Nível","Cód.","Município","Sexo","Ano x Idade"\n'
        '"Nível","Cód.","Município","Sexo","2010"\n"Nível","Cód.","Município","Sexo","0 a 4 anos","5 anos ou mais"\n'
        '"MU","1100015","Alta (RO)","Homens","10","30"\n"MU","1100015","Alta (RO)","Mulheres","20","40"\n'
        '"Fonte: IBGE"\n\n'
        for name in ("População residente (Pessoas)", "População residente - percentual do total geral")
    ),
    "sidra values": sidra_values(),
    "sidra aggregates": sidra_aggregates(),
    "tabnet": " População Residente - Rondônia\nPopulação residente por Faixa Etária e Sexo\nMunicípio: 110001 Alta\n"
    'Período:2010\n"Faixa Etária";"Masculino";"Feminino";"Total"\n"0 a 4 anos";10;20;30\n"5 anos e mais";30;40;70\n'
    '"Total";40;60;100\n Fonte: IBGE\n',
    "dbf by situation": zipped(
        {
            "POPBR10.DBF": dbf(
                ["MUNIC_RES", "ANO", "SEXO", "SITUACAO", "FXETARIA", "POPULACAO"],
                [
                    (110001, 2010, 1 + (sex == "Mulheres"), part, "0004" if age == AGES[0] else "0599", count // 2)
                    for sex, age, count in CELLS
                    for part in (1, 2)
                ],
            )
        }
    ),
}


@pytest.mark.parametrize("family", SAME_TOWN)
def test_every_layout_gives_the_same_census_whatever_the_extension(desk, family):
    desk.load(desk.file(SAME_TOWN[family], "download.dat"))
    assert desk.census() == TOWN
    assert {(row["reference_date"], row["basis"]) for row in desk.rows("census")} == {("2010-08-01", "count")}


def test_sexes_in_two_tabnet_files(desk):
    text = "População residente por Município e Faixa Etária\nSexo: {}\nPeríodo:2010\n"
    text += '"Município";"0 a 4 anos";"5 anos e mais"\n"110001 Alta";{};{}\n'
    men = desk.file(text.format("Masculino", 10, 30), "men.csv")
    assert "import both at once" in desk.refuse(men)
    desk.load(text.format("Feminino", 20, 40), men)
    assert desk.census() == TOWN


def test_part_of_the_population_is_refused(desk):
    rows = [*SIDRA_TITLES, ["Situação do domicílio - Rural"], ["Município", "Ano"], ["", "2010"], ["1100015", 5]]
    assert "covers only 'Rural'" in desk.refuse({"Tabela": rows})


def test_estimates_by_age_are_neither_a_census_nor_a_projection(desk):
    rows = [(1100015, 2022, sex, f"{age:03}", age) for sex in (1, 2) for age in range(81)]
    content = dbf(["COD_MUN", "ANO", "SEXO", "IDADE", "POP"], rows)
    assert "cut short" in desk.refuse(content[:-100])
    desk.load(content)
    assert set(desk.snapshot()) == {"areas.csv", "estimates_by_age.csv"}
    assert desk.values("estimates_by_age", "sex", "age_from", "age_to")["male/80/"] == 80
    assert "--source" in desk.refuse(content, "--as", "projection")
    desk.load(content, "--as", "census")
    assert {(row["reference_date"], row["basis"]) for row in desk.rows("census")} == {("2022-07-01", "fitted")}


def test_estimate_workbook(desk):
    title = ["ESTIMATIVAS DA POPULAÇÃO RESIDENTE COM DATA DE REFERÊNCIA EM 1º DE JULHO DE 2019"]
    states = [title, ["BRASIL E UNIDADES DA FEDERAÇÃO", "", "POPULAÇÃO ESTIMADA"], ["Rondônia", "", "1.500(1)"]]
    header = ["UF", "COD. UF", "COD. MUNIC", "NOME DO MUNICÍPIO", "POPULAÇÃO ESTIMADA"]
    desk.load({"UFs": states, "Municípios": [title, header, ["RO", 11, "00015", "Alta", 1500, "(2)"], ["Fonte: IBGE"]]})
    assert desk.values("reference_estimates", "source", "area_code", "year") == {
        "ibge/11/2019": 1500,
        "ibge/1100015/2019": 1500,
    }


def test_projection_workbook_and_finer_ages(desk):
    def book(*ages):
        rows = [["ACRE"], ["Projeção da população por sexo e idade, em 1º de julho - 2010/2060"]]
        for sex, times in (("HOMENS", 1), ("MULHERES", 2), ("TOTAL", 3)):
            rows += [[f"POPULAÇÃO {sex} - GRUPOS ETÁRIOS"], ["GRUPO ETÁRIO", 2010], ["Total", 60 * times]]
            rows += [[age, count * times] for age, count in ages]
        return {"AC": rows}

    coarse = book(("0-9", 30), ("10+", 30))
    desk.load(coarse)
    desk.load(book(("0-4", 10), ("5-9", 20), ("10+", 30)))
    assert "Nothing changed" in desk.load(coarse)
    assert desk.values("reference_projections", "source", "area_code", "sex", "age_from")["ibge2018/12/female/5"] == 40


def test_indicators(desk):
    rows = [
        ["Projeções das Populações, Revisão 2024"],
        ["ANO", "CÓD.", "SIGLA", "LOCAL", "NASC_T", "e0_H", "e0_M", "TFT", "TEF_45-49", "TEF_50+"],
        [2030, 4, "SU", "Sul", 900, 75.125, 81, 1.5, 0.002, 0.001],
    ]
    desk.load({"4) INDICADORES": rows})
    values = desk.values("reference_indicators", "area_code", "indicator", "sex", value="value")
    assert values == {"4/births/both": 900, "4/e0/male": 75.125, "4/e0/female": 81, "4/tfr/both": 1.5}
    assert desk.values("fertility_rates", "source", "age_to", value="asfr") == {
        "ibge2024/49": 0.002,
        "ibge2024/54": 0.001,
    }


def test_life_table(desk):
    rows = [
        ["BRASIL: Tábua Completa de Mortalidade - Mulheres - 2015"],
        ["Idades", "Probabilidades de Morte", "Óbitos", "l ( X )", "L (X, N)"],
        ["(X)", "Q (X, N) (Por Mil)", "D (X, N)"],
        [0, 100, 100, 1000, 950],
        [1, 500, 450, 900, 675],
        ["2 ou mais", 1000, 450, 450, 900],
    ]
    assert "without an open group" in desk.refuse({"a": rows[:-1]})
    assert "no table for males" in desk.load({"a": rows})
    assert desk.values("life_tables", "sex", "age_from", "age_to", value="qx") == {
        "female/0/0": 0.1,
        "female/1/1": 0.5,
        "female/2/": 1,
    }
    assert desk.values("life_tables", "year", "age_from", value="mx")["2015/2"] == 0.5


def test_another_country_and_districts(desk):
    desk.load(
        "code,name,parent_code,year,population\nP,Portugal,,2021,9\nN,Norte,P,2021,9\n007,Braga,N,2021,9\n",
        "--date",
        "2021-04-19",
    )
    assert desk.areas() == {
        "P": ("Portugal", "country", ""),
        "N": ("Norte", "state", "P"),
        "007": ("Braga", "municipality", "N"),
    }
    assert desk.rows("census_totals")[0]["reference_date"] == "2021-04-19"
    desk.load("name,parent,year,population\nSé,007,2011,4\n")
    assert desk.areas()["Sé"] == ("Sé", "district", "007")


def test_missing_year_and_area_ask_for_their_flags(desk):
    table = "Idade;Homens;Mulheres\n0-4;10;20\n5+;30;40\n"
    assert "--area" in desk.refuse(table)
    assert "--year" in desk.refuse(table, "--area", "110001")
    desk.load(table, "--area", "110001", "--year", "2010")
    assert desk.census() == TOWN


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "the file is empty"),
        ("a;b\n1;2\n", "no table with rows of data was recognised"),
        ("<!DOCTYPE html><html>", "web page"),
        (sidra_values()[:-40], "JSON is damaged"),
        ('{"message": "no"}', "holds no figures"),
        (ods(ROWS)[:-30], "damaged"),
        (zipped({"a.zip": zipped({"b.csv": "x"})}), "archive inside an archive"),
        (b"x" * 20_001, "is larger than the limit"),
        (zipped({"a.csv": "0" * 50_001}), "unzipped, it is larger"),
        (gzip.compress(b"0" * 50_001), "unzipped, it is larger"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 45 else "",
)
def test_files_that_are_refused(desk, monkeypatch, content, message):
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 20_000)
    monkeypatch.setattr(files, "MAX_UNZIPPED_BYTES", 50_000)
    assert message in desk.refuse(content)
