"""What a planner asks of a page: this year, any ages, another place, a region, a scenario, and paper."""

import re

import pytest

TOWN = "1100010"
REGION = "grouping = 'health_region' and group_code = '31001'"
MEMBERS = f"area_code in (select area_code from dim_group_area where {REGION})"


def value(demo, query):
    return demo.sql(query).fetchall()[0][0]


def test_a_town_opens_with_sentences_about_the_readers_year(read, demo_report, demo):
    reader = read(demo_report, "trust")
    totals = f"select population from fct_population_totals where projection_id = 'current' and area_code = '{TOWN}'"
    for today, shown in ((2031, 2031), (2090, 2047)):
        reader.page.clock.set_fixed_time(f"{today}-03-01")
        reader.go("trust").go(f"area/{TOWN}")
        people = value(demo, f"{totals} and year = {shown}")
        assert reader.text("#now strong") == f"{people:,.0f}" and str(shown) in reader.text("#now span")
        assert f"has about {float(f'{people:.3g}'):,.0f} people in {shown}." in reader.text("#summary")


@pytest.mark.parametrize(
    ("route", "areas", "tolerance"),
    [
        (f"area/{TOWN}", f"area_code = '{TOWN}'", 2e-4),
        ("area/31", "area_code like '31%'", 3e-3),
        ("group/health_region/31001", MEMBERS, 3e-3),
    ],
)
def test_chosen_ages_are_those_of_population_by_age(read, demo_report, demo, route, areas, tolerance):
    reader = read(demo_report, route)
    for first, last, sex in ((0, 0, "both"), (6, 13, "both"), (52, 68, "female"), (83, 90, "male")):
        for name, choice in {"from": first, "to": last, "sex": sex, "year": 2033}.items():
            reader.page.select_option(f"#ages [name={name}]", value=str(choice))
        shown = int(re.search(r"in 2033: ([\d,]+)", reader.text("#ages .lead"))[1].replace(",", ""))
        people = f"{areas} and year = 2033 and age between {first} and {last} and '{sex}' in (sex, 'both')"
        expected = value(demo, f"select sum(population) from population_by_age where {people}")
        assert shown == pytest.approx(expected, rel=tolerance, abs=2)
    assert reader.text("#ages .lead").startswith("Men aged 83+")


def test_a_town_is_compared_with_its_state_and_then_with_any_place(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}")
    assert reader.drawn("compare")[1][0] == "Rondônia"
    reader.page.fill("#other", "saude 31-1")
    reader.page.press("#other", "Enter")
    reader.page.wait_for_selector("#compare th:has-text('Saúde 31-1')")
    people = value(demo, f"select sum(population) from population_by_group where {REGION} and year = 2047")
    assert f"{people:,.0f}" in reader.text("#compare table")


def test_a_group_has_a_page_with_its_interval_births_and_members(read, demo_report, demo):
    town = value(demo, f"select min(area_code) from dim_area where {MEMBERS}")
    reader = read(demo_report, f"area/{town}", locale="pt-BR", width=390)
    reader.page.click("#groups a:has-text('31-1')")
    reader.arrive("group/health_region/31001")
    upper = value(
        demo, f"select upper_80 from fct_group_intervals where {REGION} and year = 2047 and age_group = 'all'"
    )
    assert f"a {upper:,.0f}".replace(",", ".") in reader.text("#projected")
    events = f"from fct_components where projection_id = 'current' and period_start = 2022 and {MEMBERS}"
    drawn = dict(reader.drawn("events"))
    for label, column in (("Nascimentos", "births"), ("Saldo migratório", "net_migrants")):
        assert drawn[label][0]["y"] == round(value(demo, f"select sum({column}) {events}"))
    assert reader.page.locator("#children tbody tr").count() == value(
        demo, f"select areas from dim_group where {REGION}"
    )
    assert reader.page.evaluate("document.documentElement.scrollWidth") == 390
    assert "Região de Saúde 31-1" in reader.go("area/31").text("#groupings")
    assert reader.go("group/health_region/none").text("h1") == "Nenhum lugar encontrado"


def test_scenarios_lead_and_other_methods_say_that_they_are_not_for_planning(read, demo_report):
    reader = read(demo_report, "area/31")
    labels = ["Recommended", "High fertility", "Low fertility", "No migration"]
    assert [label for label, _ in reader.drawn("methods")][:4] == labels
    assert len(reader.drawn("methods")) == 5
    for family in ("Five-year components", "Annual components", "Small-area methods"):
        reader.page.select_option("#methods select", label=family)
        others = {label for label, _ in reader.drawn("methods")} - {"Census"}
        assert all("not for planning" in label or "Recommended" in label for label in others)
    reader.page.select_option("#methods select", label="Annual components")
    assert "census missed for emigrants" in reader.text("#methods")


def test_rates_are_compared_by_their_difference(read, demo_report, demo):
    worst = value(demo, "select max(abs(difference)) from fct_replication where quantity = 'migration_rate_per_1000'")
    text = read(demo_report, "trust").text("#replication")
    assert f"{worst:.2f} per 1,000" in text
    assert max(float(number.replace(",", "")) for number in re.findall(r"([\d,.]+)%", text)) < 100


def test_a_town_prints_on_a_few_sheets_without_controls(read, demo_report):
    page = read(demo_report, f"area/{TOWN}").page
    assert 2 <= len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) <= 5
    page.emulate_media(media="print")
    assert not page.locator("#other").is_visible() and page.locator("#ages .lead").is_visible()
