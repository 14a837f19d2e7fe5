"""Data sets that are not the demo: few inputs, other levels, many areas, and Brazil."""

import re

import pytest
import tiny
from lazy_warehouse import MODELS, LazyWarehouse, as_ctes

from coorte.quality.suites import SUITES
from coorte.report import write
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
    reader = read(report_of(tmp_path))
    assert "Every projection was skipped" in reader.text("#absent")
    assert reader.text("#counted strong") == "3,600" and not reader.has("#synthetic")
    assert "no projection gives ages" in reader.go(WARD).text("#pyramid")
    assert "no census or estimate" in reader.go("area/empty").text("#warnings")
    assert "Skipped: " in reader.go("trust").text("#projections")
    assert "No backtest" in reader.text("#backtest") and "built without them" in reader.text("#quality")


def test_every_reason_for_a_skip_and_every_warning_is_in_portuguese(read, tmp_path):
    reader = read(report_of(tmp_path), "trust", locale="pt-BR")
    assert "Não calculada: reference_projections.csv não tem projeção das áreas" in reader.text("#projections")

    def translated(reason):
        return reader.page.evaluate("reasonInPortuguese", reason)

    reasons = []
    for model in ("int_component_projections", "int_small_area_projections"):
        cases = re.search(r"(?s)case\s+when not \w+\.has_level.*end as reason", as_ctes(model))[0]
        reasons += [text for text in re.findall(r"'([^']*)'", cases) if re.search(r"\w \w.* |\} ends", text)]
    assert len(reasons) > 20
    for reason in reasons:
        sentence = translated(reason.replace("{}", "X"))
        assert not re.search(r"\b(has|is|needs|ends|have|it|its)\b", sentence) and sentence.count("X") == reason.count(
            "{}"
        )
    assert translated("reference projection ibge2013 has no population of 2000 for area 11 and 26 more") == (
        "a projeção de referência ibge2013 não tem a população de 2000 para a área 11 e mais 26"
    )
    warnings = {check.name for suite in SUITES for check in suite.checks if check.severity == "warning"}
    on_area_pages = {name for name in warnings if not name.startswith("indirect_")} - {"indicator_was_steady"}
    assert on_area_pages == set(reader.page.evaluate("Object.keys(NAMES.finding)"))


def test_wards_of_a_city(read, tmp_path):
    reader = read(report_of(tmp_path, reference_projections=tiny.reference(range(2021, 2047), 110, area="c")))
    assert reader.text("#projected strong") == "3,740" and reader.text("#children h2") == "Areas (ward)"
    assert "There is no map" in reader.text("main") and not reader.has("#absent")
    assert reader.go(WARD).text("#projected strong") == "1,870"
    assert "3.9% above the 2021 census" in reader.text("#total") and not reader.has("#fpm")
    assert "No published figure" in reader.go("trust").text("#replication")
    for route in ("", WARD, "trust"):
        text = reader.go(route).text("body")
        assert not [word for word in ("Brazil", "IBGE", "CEDEPLAR", "FPM", "unicipalit") if word in text]


@pytest.mark.parametrize(
    ("kept", "name", "has_ages"), [("duchesne", "Duchesne's cohort ratios", True), ("aibi", "AiBi", False)]
)
def test_another_projection_leads_when_current_was_skipped(read, changed_report, kept, name, has_ages):
    gone = f"projection_id not in ('{kept}', 'latest_census')"
    report, _ = changed_report(f"""
        update dim_projection set status = 'skipped', reason = 'planted' where {gone};
        delete from fct_population_totals where {gone};
    """)
    reader = read(report)
    assert f"Shown instead: {name} (not for planning)." in reader.text("#absent") and reader.has("#map")
    assert "No interval" in reader.go("area/1100010").text("#total")
    assert ("no projection gives ages" not in reader.text("#pyramid")) == has_ages


def test_a_backtest_on_the_data_of_the_fit_says_so(read, changed_report):
    sql = "update dim_dataset set is_synthetic = false; update intermediate.int_backtest_errors set is_in_sample = true"
    reader = read(changed_report(sql)[0], "trust")
    assert all("fitted on the same areas" in reader.text(card) for card in ("#backtest", "#coverage", "#estimates"))


def test_too_many_areas_keep_their_totals(read, changed_report, monkeypatch):
    monkeypatch.setattr(write, "DETAIL_LIMIT", 100)
    report, [warning] = changed_report()
    assert "200 smallest" in warning
    reader = read(report, "area/1100010")
    assert "too many areas" in reader.text("#warnings") and "80% interval" in reader.text("#projected")
    assert not reader.has("#pyramid") and reader.go("area/11").has("#pyramid")


def test_brazil(read, brazil_out, brazil):
    reader = read(brazil_out / "report", locale="pt-BR")
    assert reader.text("#counted strong") == "203.080.756" and not reader.has("#synthetic")
    assert reader.page.evaluate("site.areas.filter(area => area.geometries).length") == 5571
    for typed, code in [
        ("bom jesus pi", "2201903"),
        ("santa barbara doeste", "3545803"),
        ("boa esperanca do norte", "5101837"),
    ]:
        reader.page.fill("#search", typed)
        reader.page.press("#search", "Enter")
        query = (
            "select population from fct_population_totals where (projection_id, area_code, year) = ('current', ?, 2047)"
        )
        [(people,)] = brazil.execute(query, [code]).fetchall()
        assert reader.arrive(f"area/{code}").text("#projected strong") == f"{people:,.0f}".replace(",", ".")
    assert "não superou a estimativa oficial" in reader.go("trust").text("#backtest")
