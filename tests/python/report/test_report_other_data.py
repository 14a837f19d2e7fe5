"""Data sets that are not the demo: few inputs, other levels, and Brazil."""

import re

import tiny
from lazy_warehouse import MODELS, LazyWarehouse

from coorte.report.write import write_report

CITY = [
    {"area_code": "c", "name": "City", "level": "town", "parent_code": None},
    {"area_code": "a b/1", "name": "Centre", "level": "ward", "parent_code": "c"},
    {"area_code": "w", "name": "Seafront", "level": "ward", "parent_code": "c"},
    {"area_code": "empty", "name": "Lagoon", "level": "ward", "parent_code": "c"},
]
CENSUS = [row for ward in ("a b/1", "w") for year in (2011, 2021) for row in tiny.census(ward, year, 100, width=10)]
WARD = "area/a%20b%2F1"


def report_of(folder, **files):
    """As after plain dbt, the warehouse has no quality results."""
    tiny.write(folder / "data", areas=CITY, census=CENSUS, **files)
    warehouse = LazyWarehouse(folder / "data", folder / "seeds")
    tables = {
        "marts": [name for name, path in MODELS.items() if "marts" in path.parts],
        "intermediate": [name for name in MODELS if name.startswith("int_")],
        "seeds": ["census", "size_classes", "reference_estimates"],
    }
    for schema, names in tables.items():
        warehouse.publish(schema, names)
    write_report(warehouse.connection, folder / "report")
    return folder / "report"


def test_censuses_alone(read, tmp_path):
    report = report_of(tmp_path)
    reader = read(report)
    assert "Every projection was skipped" in reader.text("#absent")
    assert reader.text("#counted strong") == "3,600" and not reader.has("#synthetic")
    reader.click("#absent a")
    assert "Skipped: " in reader.arrive("trust").text("#projections")
    assert "No backtest" in reader.text("#backtest")
    assert "built without them" in reader.go("trust?open=quality").text("#quality")
    assert "no projection gives ages" in reader.go(WARD).text("#pyramid")
    assert "no census or estimate" in reader.go("area/empty").text("#warnings")
    assert "nothing for this" in reader.go("ranking").text("main")

    reasons = [row[2] for row in read(report, "trust?open=projections", locale="pt-BR").rows("projections")]
    assert "Não calculada: reference_projections.csv não tem projeção das áreas maiores" in reasons
    assert not [reason for reason in reasons if re.search(r"\b(has|is|needs|it|its|area)\b", reason)]


def test_wards_of_a_city(read, tmp_path):
    reader = read(report_of(tmp_path, reference_projections=tiny.reference(range(2021, 2047), 110, area="c")))
    assert reader.text("#projected strong") == "3,740" and reader.text("#children h2") == "Areas (ward)"
    assert "There is no map" in reader.text("main") and not reader.has("#absent")
    assert reader.go(WARD).text("#projected strong") == "1,870"
    assert "3.9% above the census of 2021" in reader.text("#total") and not reader.has("#fpm")
    assert "No published figure" in reader.go("trust?open=replication").text("#replication")
    for route in ("", WARD, "ranking", "trust"):
        text = reader.go(route).text("body")
        assert not [word for word in ("Brazil", "IBGE", "CEDEPLAR", "FPM", "unicipalit") if word in text]


def test_brazil(read, brazil_out, brazil):
    reader = read(brazil_out / "report", locale="pt-BR")
    assert reader.text("#counted strong") == "203.080.756" and not reader.has("#synthetic")
    assert "máximo em 2041" in reader.text("#summary") and reader.text("#children .lead").startswith("19 de 27")
    assert "coordenadas" not in reader.text("#map") and "5.571 municípios" in reader.text("#ranking .lead")
    assert "mais perto em 5 de 6" in reader.go("trust").text("#backtest-groups")

    # A town that was made after the census is in no health region.
    assert "Boa Esperança do Norte não está em nenhum" in reader.go("area/51").text("#groupings .lead")
    rows = reader.rows("groupings")
    assert sum(int(row[1].replace(".", "")) for row in rows) == int(reader.text("#now strong").replace(".", ""))
    assert "Região de saúde: nenhuma" in reader.go("area/5101837").text("#groups")
    [(ours, official, comparable, difference)] = [
        row[1:5] for row in reader.go("area/5106240").rows("estimate") if row[0] == "2024"
    ]
    assert official == "12.108" and difference == f"{100 * (float(ours) / float(comparable) - 1):+.1f}%".replace(
        ".", ","
    )

    assert [row[0].split()[0] for row in reader.go("area/23?groupings-sort=1").rows("groupings")[:3]] == [
        "1ª",
        "2ª",
        "3ª",
    ]
    [(alone,)] = brazil.execute(
        "select min(group_code) from dim_group where areas = 1 and grouping = 'health_region'"
    ).fetchall()
    assert "1 município" in reader.go(f"group/health_region/{alone}").text(".heading p").split(" · ")
    assert "é capital" in reader.go("area/2304400").text("#fpm") and "IBGE, revisão de 2024" in reader.text("#total")
    reader.type("#other", "São Paulo")
    reader.press("#other", "Enter")
    reader.wait_for("#compare .lead", "São Paulo (SP) · Município").click("#compare .namesakes button")
    reader.wait_for("#compare .lead", "São Paulo · Unidade da Federação")
