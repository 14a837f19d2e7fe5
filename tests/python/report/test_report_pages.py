"""The demo's report, in Chromium and in Firefox."""

import re
from datetime import date

import pytest
from readers import until

from coorte.project import project_dir

pytestmark = pytest.mark.parametrize("browser", ["chromium", "firefox"], indirect=True)

TOWN = "1100010"
OWN = f"projection_id = 'current' and area_code = '{TOWN}'"
REGION = "grouping = 'health_region' and group_code = '31001'"
MEMBERS = f"area_code in (select area_code from dim_group_area where {REGION})"
NOW = min(date.today().year, 2046)
METHODS = "ranking,steps,drivers,methods,registers,k,dependency"
EVIDENCE = "rivals,estimates,household-errors,replication,survival,sex-ratios,quality,sources,projections"


def value(demo, query):
    return demo.sql(query).fetchall()[0][0]


def people(demo, areas, year):
    return value(demo, f"select sum(population) from population_whole where {areas} and year = {year}")


def test_downloads_hold_the_figures_of_the_marts_as_they_are_shown(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}?open={METHODS}")

    def check(rows, heading, query, digits=0, key="Year"):
        saved = {int(row[key]): row[heading] for row in rows if row[heading]}
        assert saved and saved == {x: f"{y:.{digits}f}" for x, y in demo.execute(query).fetchall()}

    total, bounds = reader.download("total"), f"from fct_population_intervals where {OWN} and age_group = 'all'"
    own = f"where area_code = '{TOWN}'"
    check(total, "Projection (people)", f"select year, sum(population) from population_whole {own} group by 1")
    check(total, "80% interval, low (people)", f"select year, lower_80 {bounds}")
    check(total, "95% interval, high (people)", f"select year, upper_95 {bounds}")
    check(total, "Census (people)", f"select year(reference_date), sum(population) from seeds.census {own} group by 1")
    assert {(row["Code"], row["Place"], "synthetic" in row["Data set"]) for row in total} == {
        (TOWN, "São Demo RO 001", True)
    }
    assert min(row["Year"] for row in total if row["Beyond any backtest"] == "yes") == "2035"
    assert dict(reader.drawn("total"))["Projection"][-1] == {"x": 2047, "y": int(total[-1]["Projection (people)"])}

    school = f"select year, population from fct_age_bands {own} and band = '6-14'"
    check(reader.download("school-years"), "Ages 6\N{EN DASH}14 (people)", school)
    check(
        reader.download("households"), "Households (households)", f"select year, households from fct_households {own}"
    )
    ratios = f"select year, old_age_dependency_ratio from fct_indicators where {OWN}"
    check(reader.download("dependency"), "Older people (65+) (per 100 people aged 15\N{EN DASH}64)", ratios, 1)
    low = f"select year, population from fct_population_totals where {OWN.replace('current', 'current_low_fertility')}"
    check(reader.download("methods"), "Low fertility (people)", low)
    k = demo.sql(f"select k_shrunk from fct_k_factors where {OWN} and sex = 'female' order by age_from").fetchall()
    assert [point["y"] for point in reader.drawn("k")[1][1]] == pytest.approx([one for (one,) in k], abs=6e-4)

    _, projected, change, *_ = reader.download("summary")
    assert reader.text("#projected strong") == f"{int(projected['Value']):,}" and projected["Unit"] == "people"
    assert f"{int(projected['80% interval, low']):,} to" in reader.text("#projected")
    assert f"by {change['Value'].lstrip('-')}%" in reader.text("#summary") and "2035" not in reader.text("#summary")
    assert reader.rows("steps")[-1] == [f"Population in {NOW}", reader.text("#now strong")]


def test_fpm_has_every_near_year_and_keeps_its_limits_in_a_download(read, demo_report, demo):
    [(code, bracket, short)] = demo.execute("""
        select area_code, bracket, people_to_next_bracket from fct_fpm_brackets
        where projection_id = 'current' and year = 2026 and people_to_next_bracket > 3000 and probability_higher < 0.001
        order by area_code limit 1
    """).fetchall()
    reader = read(demo_report, f"area/{code}")
    rows = reader.download("fpm")
    assert [row["Year"] for row in rows[:5]] == ["2025", "2026", "2027", "2028", "2029"]
    assert (rows[1]["Bracket"], rows[1]["Short of the next (people)"]) == (f"{bracket:.1f}", str(short))
    assert rows[1]["Chance higher than in 2025 (%)"] == reader.rows("fpm")[1][-1] == "<1%"
    assert "not the legal coefficient" in reader.text("#fpm")


def test_the_address_keeps_choices_order_and_scroll_through_back_and_reload(read, demo_report, demo):
    reader = read(demo_report, "area/31")
    reader.choose(year=2030, from_age=50, to_age=69, sex="female", grouping="immediate_region")
    reader.click("#methods summary")
    reader.wait_for("#methods canvas").click("#groupings th:nth-child(4) button")

    def state():
        choices = reader.evaluate("() => [...document.querySelectorAll('select')].map(select => select.value)")
        return choices, reader.texts(".lead"), reader.rows("groupings"), reader.has("#methods canvas")

    before = state()
    changes = [float(row[3].rstrip("%")) for row in before[2]]
    assert changes == sorted(changes, reverse=True) and "Women aged 50 to 69 in 2030:" in reader.text("#ages")
    assert reader.text("#projected strong") == f"{people(demo, 'starts_with(area_code, 31::text)', 2030):,}"
    scroll = reader.evaluate("() => { document.querySelector('#groupings').scrollIntoView(); return scrollY; }")
    group = reader.evaluate("() => document.querySelector('#groupings tbody a').hash.slice(2)")
    reader.click("#groupings tbody a")
    assert reader.arrive(group).evaluate("() => scrollY") == 0
    assert reader.back("area/31").evaluate("() => scrollY") == pytest.approx(scroll, abs=2) and scroll > 1000
    assert state() == before and reader.reload("area/31") and state() == before

    reader.evaluate("() => document.querySelector('#urban .share').focus()")
    link = reader.evaluate("() => document.querySelector('#urban .share').hash.slice(2)")
    reader.go("trust").go(link)
    assert state() == before and 0 <= reader.evaluate("() => urban.getBoundingClientRect().top") < 200


def test_back_after_a_change_of_language_shows_the_town_before(read, demo_report):
    reader = read(demo_report, f"area/{TOWN}").go("area/1100020")
    english = reader.text("#projected strong")
    reader.click("#language")
    assert reader.wait_for("#projected", "Projeção").text("#projected strong") == english.replace(",", ".") != english
    assert "Demo RO 001" in reader.back(f"area/{TOWN}").text("h1")
    assert "Projeção" in reader.reload(f"area/{TOWN}").text("#projected")


def test_search_by_keyboard_and_unknown_addresses(read, demo_report):
    reader = read(demo_report, "trust")
    for typed, first in [("PARA", "Pará"), (TOWN, "São Demo RO 001"), ("Pernanbuco", "Pernambuco"), ("zz", "No place")]:
        reader.type("#search", typed)
        assert reader.text("#matches li").startswith(first)
    reader.type("#search", "mato grosso")
    for key in ("ArrowDown", "Enter"):
        reader.press("#search", key)
    assert reader.arrive("area/50").evaluate("() => document.activeElement.innerText") == "Mato Grosso do Sul"
    assert "no area with the code 0%" in reader.go("area/0%").text("main")
    assert reader.go("group/health_region/none").text("h1") == "No place found"
    assert reader.go("areas/11").text("h1") == "No such page"
    assert reader.go(f"area/{TOWN}?year=1&from-age=x&with=area/0&open=no&pyramid=3").has("#compare table")


def test_places_are_ranked_by_a_measure_and_a_year(read, demo_report, demo):
    reader = read(demo_report, "ranking").choose(measure="ages-60+", to=2033)
    ranked = demo.execute("""
        select area_code, 100 * sum(population) filter (age_from >= 60) / sum(population) as share
        from population_whole where year = 2033 group by all order by share desc, area_code
    """).fetchall()
    saved = [(row["Code"], row["Share of people, 2033 (%)"]) for row in reader.download("ranking")]
    assert saved == [(code, f"{share:.1f}") for code, share in ranked]
    assert f"{ranked[0][1]:.1f}%. Lowest" in reader.text("#ranking .lead") and len(reader.rows("ranking")) == 12

    reader.choose(measure="households", places="health_region", **{"in": 31, "as": "change", "from": 2022})
    most = """
        select max(100 * (later.households / base.households - 1))
        from fct_group_households as base join fct_group_households as later using ("grouping", group_code)
        where base.year = 2022 and later.year = 2033 and "grouping" = 'health_region' and group_code like '31%'
    """
    assert reader.rows("ranking")[0][1:3] == ["1", f"{value(demo, most):+.1f}%"]
    for measure in reader.evaluate("() => [...document.querySelector('[name=measure]').options].map(one => one.value)"):
        assert "Highest of " in reader.go(f"ranking?in=31&measure={measure}").text("#ranking .lead")
    lead = reader.go("ranking?in=31&places=health_region&measure=ages-60%2B&to=2033").text("#ranking .lead")
    assert lead.startswith("People aged 60 or more: share of people, 2033. Highest of ")
    assert {row["Part of"] for row in reader.download("ranking")} == {"Minas Gerais"}
    assert "Highest" not in reader.go("ranking?in=53").text("#ranking .lead")
    assert "2025" not in reader.go("ranking?measure=fpmLower").text("[name=to]")
    assert (
        re.search(r"Lowest: .* and \d+ more, <1%", reader.text("#ranking .lead")) and len(reader.texts(".scale b")) > 2
    )


def test_overview_says_when_the_country_and_its_states_peak(read, demo_report, demo):
    reader = read(demo_report)
    peaks = """
        select area_code, arg_max(year, population) from fct_age_bands join dim_area using (area_code)
        where band = 'all ages' and year >= 2022 and level in ('country', 'state') group by all
    """
    peaks = dict(demo.execute(peaks).fetchall())
    assert f"peaks in {peaks.pop('0')}†" in reader.text("#summary")
    rows = reader.download("children")
    assert all((row["Peak year: beyond any backtest"] == "yes") == (peaks[row["Code"]] > 2034) for row in rows)
    saved = {row["Code"]: row["Peak year"].replace(" [beyond any backtest]", "") for row in rows}
    assert saved == {code: "2047 or later" if year == 2047 else str(year) for code, year in peaks.items()}
    assert reader.text("#children .lead").startswith(f"{sum(year < 2047 for year in peaks.values())} of 27 states")
    [(_, bars)] = reader.drawn("histogram")
    bins = "select areas from fct_growth_distribution where projection_id = 'current' order by growth_rate_from_pct"
    assert [(bar["y"],) for bar in bars if bar["y"]] == demo.execute(bins).fetchall()


def test_the_map_opens_a_state_zooms_and_opens_a_town(read, demo_report):
    reader = read(demo_report, "ranking")
    # The fastest growth has the darkest purple.
    find_dot = """() => {
        const canvas = document.querySelector("#map canvas");
        const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const i = new Uint32Array(data.buffer).findIndex(pixel => pixel === 0xff882754);
        return i < 0 ? null : [(i % width) / width, (Math.floor(i / width) + 1) / height];
    }"""

    def click_a_dot():
        point = reader.on_map(*until(lambda: reader.evaluate(find_dot), "a dot"))
        reader.tab.drag(point, point)

    def address(name):
        return reader.evaluate("name => new URLSearchParams(location.hash.split('?')[1]).get(name)", name)

    click_a_dot()
    state = reader.wait_for("#ranking .around").text("#ranking .around a").removeprefix("Page of ")
    reader.click("[name=zoomIn]")
    zoom, longitude, _ = map(float, address("zoom").split(","))
    reader.tab.drag(reader.on_map(0.5), reader.on_map(0.4))
    assert zoom == 2 and float(address("zoom").split(",")[1]) > longitude
    reader.click("[name=zoomOut]")
    reader.reload("ranking")
    click_a_dot()
    assert reader.wait_for(".trail").texts(".trail a")[-1] == state
    assert reader.back("ranking").has("#ranking .around") and not reader.back("ranking").has("#ranking .around")


@pytest.mark.parametrize(
    ("route", "areas", "tolerance"),
    [
        (f"area/{TOWN}", f"area_code = '{TOWN}'", 2e-4),
        ("area/31", "area_code like '31%'", 3e-3),
        ("group/health_region/31001", MEMBERS, 3e-3),
    ],
    ids=["town", "state", "group"],
)
def test_chosen_ages_are_those_of_population_by_age(read, demo_report, demo, route, areas, tolerance):
    reader = read(demo_report, route)
    for first, last, sex, year in (
        (1, 1, "", 2033),
        (6, 13, "", 2001),
        (52, 68, "female", 2015),
        (83, 90, "male", 2033),
    ):
        reader.choose(from_age=first, to_age=last, sex=sex, ages_year=year)
        shown = int(re.search(rf"in {year}: ([\d,]+)", reader.text("#ages .lead"))[1].replace(",", ""))
        cells = f"{areas} and year = {year} and age between {first} and {last} and '{sex}' in (sex, '')"
        assert shown == pytest.approx(
            value(demo, f"select sum(population) from population_by_age where {cells}"), rel=tolerance, abs=2
        )
    assert reader.text("#ages .lead").startswith("Men aged 83 or more")


def test_slider_moves_the_pyramid_and_its_outline_by_keyboard(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}?open=pyramid-figures")
    for key in ("End", "ArrowLeft"):
        reader.press("#pyramid input", key)
    _, (_, bars), _, (name, outline) = reader.drawn("pyramid")
    for areas, shares in (("area_code like '11%'", outline), (f"area_code = '{TOWN}'", bars)):
        cells = f"from population_whole where {areas} and year = 2046 and sex = 'female'"
        women = [
            count
            for (count,) in demo.execute(
                f"select sum(population) {cells} group by age_from order by age_from"
            ).fetchall()
        ]
        assert shares == pytest.approx([100 * count / people(demo, areas, 2046) for count in women])
    assert name == "Rondônia" and reader.rows("pyramid")[-1][3] == f"{women[-1]:,}"
    assert reader.reload(f"area/{TOWN}").text("#pyramid output") == "2046†"


def test_a_town_is_compared_with_its_state_and_then_with_any_place(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}")
    assert "Compared with Rondônia · State" in reader.text("#compare .lead")
    reader.type("#other", "saude 31-1")
    reader.press("#other", "Enter")
    reader.wait_for("#compare th", "Saúde 31-1 (MG) · Health region")
    assert reader.reload(f"area/{TOWN}").rows("compare")[1][2] == f"{people(demo, MEMBERS, 2047):,}"


def test_a_group_has_its_intervals_bands_and_members(read, demo_report, demo):
    reader = read(demo_report, f"area/{value(demo, f'select min(area_code) from dim_area where {MEMBERS}')}")
    reader.click("#groups a")
    reader.arrive("group/health_region/31001")
    upper = value(
        demo, f"select upper_80 from fct_group_intervals where {REGION} and (year, age_group) = (2047, 'all')"
    )
    assert f"to {upper:,.0f}" in reader.text("#projected")
    band = f"select format('{{:,}} to {{:,}}', lower_80, upper_80) from fct_group_age_bands where {REGION}"
    assert reader.rows("older")[0][-1] == value(demo, f"{band} and (year, band) = (2047, '60+')")
    assert len(reader.rows("ranking")) == value(demo, f"select areas from dim_group where {REGION}")


def test_a_town_shows_its_warnings_and_registers(read, demo_report, demo):
    boom = "2600070"
    reader = read(demo_report, f"area/{boom}?open=registers")
    assert "Registered voters: a sudden step of +60%" in reader.text("#warnings")
    assert {"Births", "Deaths", "Registered voters", "Census"} <= set(dict(reader.drawn("registers")))
    (_, own), (parent, whole), (_, steps) = reader.choose(register="electorate").drawn("registers")
    assert parent == "Pernambuco" and [point["x"] for point in steps] == [2024]
    query = "select year, value, parent_value from fct_symptomatic_indicators where indicator = 'electorate'"
    figures = demo.execute(f"{query} and area_code = ? and year in (2010, 2024) order by year", [boom]).df()
    for points, counts in ((own, figures.value), (whole, figures.parent_value)):
        assert points[-1]["y"] / points[0]["y"] == pytest.approx(counts[1] / counts[0], rel=0.001)
    assert "more men of working age" in reader.go("area/4100060").text("#warnings")
    assert "real households are smaller" in reader.text("#households")
    assert "live in institutions" in reader.go("area/4300060").text("#warnings")


def test_scenarios_lead_and_other_methods_say_that_they_are_not_for_planning(read, demo_report):
    reader = read(demo_report, "area/31?open=methods")
    labels = [label for label, _ in reader.drawn("methods")]
    assert labels[:4] == ["Recommended", "High fertility", "Low fertility", "No migration"] and len(labels) == 5
    for family in ("fiveYear", "splits", "annual"):
        others = {label for label, _ in reader.choose(methods=family).drawn("methods")} - {"Census"}
        assert all("not for planning" in label or "Recommended" in label for label in others)
    assert "census missed for emigrants" in reader.text("#methods")


def test_reliability_shows_every_scoring(read, demo_report, demo):
    reader = read(demo_report, f"trust?open={EVIDENCE}")
    errors = "select median_abs_error_pct from fct_backtest_errors where unit = 'totals' and target_year = 2022"
    for i, scoring in enumerate(("as_forecast", "raised", "scaled")):
        ours = f"{errors} and method = 'current' and scoring = '{scoring}'"
        assert reader.rows("backtest")[i][1] == f"{value(demo, f'{ours} and grouped_by = $$all$$'):.1f}%"
        own, official = ([float(cell[:-1]) for cell in row[1:]] for row in reader.rows(f"errors-{scoring}"))
        assert own[0] == pytest.approx(value(demo, f"{ours} and group_name = 'under 5,000'"), abs=0.0051)
        closer = sum(theirs < mine for mine, theirs in zip(own, official, strict=True))
        assert (
            reader.texts("#backtest-groups h3 + p")[i]
            == f"The official estimate came closer in {closer} of {len(own)} groups."
        )
    estimate = value(demo, f"{errors} and last_indicator_year = 2021 and (scoring, grouped_by) = ('scaled', 'all')")
    assert ["With registers up to 2021", f"{estimate:.1f}%"] in [row[::3] for row in reader.rows("estimates")]
    assert "registers" not in reader.text("#rivals")
    assert all("proves nothing" in reader.text(f"#{card}") for card in ("backtest", "coverage", "replication"))

    worst = value(demo, "select max(abs(difference)) from fct_replication where quantity = 'migration_rate_per_1000'")
    assert f"{worst:.2f} per 1,000" in reader.text("#replication")
    ratios = demo.execute("""
        select survival_ratio from fct_survival_ratios
        where area_code = '29' and sex = 'male' and second_year = 2022 order by age_from
    """).fetchall()
    drawn = reader.choose(survival_of=29).drawn("survival")[0][1]
    assert [point["y"] for point in drawn] == pytest.approx([ratio for (ratio,) in ratios], abs=6e-4)


def test_portuguese_on_a_phone(read, demo_report):
    reader = read(demo_report, f"area/{TOWN}", locale="pt-BR", width=360)
    assert not reader.has("canvas") and len(reader.texts(".lead")) == 12
    town = f"area/{TOWN}?from-age=1&to-age=1&open=total,total-notes,fpm,errors,estimate,school,compare,{METHODS}"
    for route in ("?open=children,sizes", f"trust?open={EVIDENCE}", "group/health_region/31001", town):
        assert "sintéticos" in reader.go(route).text("#synthetic")
        assert reader.evaluate("() => document.documentElement.scrollWidth <= innerWidth")
        assert not {"the", "of", "and", "under", "is"} & set(reader.text("main").lower().split())
    assert "Pessoas de 1 ano em" in reader.text("#ages")
    name_after_scrolling = """() => {
        const table = document.querySelector("#ranking .scroll");
        table.firstChild.style.minWidth = "900px";
        table.scrollLeft = 300;
        const name = table.querySelector("tbody th");
        return [table.scrollLeft, name.getBoundingClientRect().x - table.getBoundingClientRect().x];
    }"""
    assert reader.evaluate(name_after_scrolling) == pytest.approx([300, 0], abs=1)
    row = reader.download("fpm", ";")[0]
    assert "sintético" in row["Conjunto de dados"] and re.fullmatch(r"\d,\d", row["Faixa"])


def test_an_accessibility_checker_finds_nothing(read, demo_report):
    checker = project_dir() / "node_modules" / "axe-core" / "axe.min.js"
    if not checker.exists():
        pytest.skip("needs axe-core: run `npm ci`")
    check = """async () => (await axe.run({preload: false, resultTypes: ["violations"]})).violations
        .map(({id, nodes}) => [id, nodes.map(node => node.html)])"""
    for route, width in ((f"area/4100060?open={METHODS}", 390), ("", 1280), ("trust?open=survival", 1280)):
        reader = read(demo_report, route, width=width)
        reader.type("#search", "demo")
        reader.evaluate(f"() => {{ {checker.read_text(encoding='utf-8')}\n}}")
        assert reader.evaluate(check) == []
