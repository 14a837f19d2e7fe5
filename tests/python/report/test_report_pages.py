"""The demo's report in a browser."""

import csv

import pytest
from squares import write_squares

TOWN = "1100010"
OWN = f"projection_id = 'current' and area_code = '{TOWN}'"


def download(reader, delimiter=","):
    with reader.page.expect_download() as started:
        reader.page.click("#download")
    with open(started.value.path(), encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def test_area_shows_the_figures_of_the_marts(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}")
    saved = {}
    for _, code, _, section, series, item, value in download(reader)[1:]:
        assert code == TOWN
        saved.setdefault((section, series), {})[item] = float(value)

    def check(section, series, query, digits=0):
        expected = {str(item): value for item, value in demo.execute(query).fetchall()}
        assert expected and saved[section, series] == pytest.approx(expected, abs=0.501 / 10**digits)

    total, bounds = "Population over time", f"from fct_population_intervals where {OWN} and age_group = 'all'"
    check(total, "Projection", f"select year, population from fct_population_totals where {OWN}")
    check(total, "80% interval, low", f"select year, lower_80 {bounds}")
    check(total, "95% interval, high", f"select year, upper_95 {bounds}")
    counts = f"select year(reference_date), sum(population) from seeds.census where area_code = '{TOWN}' group by 1"
    check(total, "Census", counts)
    band = f"select year, population from fct_age_bands where area_code = '{TOWN}' and band ="
    check("Children of nursery and school age", "Ages 6\N{EN DASH}14", f"{band} '6-14'")
    check("Older people", "Ages 60+", f"{band} '60+'")
    ratios = f"select year, old_age_dependency_ratio from fct_indicators where {OWN}"
    check("Dependency ratios", "Older people (65+)", ratios, 1)
    k = f"select age_from, k_shrunk from fct_k_factors where {OWN} and sex = 'female'"
    check("Which ages it gains or loses (K)", "Shrunk K (women)", k, 3)
    low = f"select year, population from fct_population_totals where {OWN.replace('current', 'current_low_fertility')}"
    check("Scenarios side by side", "Low fertility", low)

    last = saved[total, "Projection"]["2047"]
    assert reader.text("#projected strong") == f"{last:,.0f}"
    assert dict(reader.drawn("total"))["Projection"][-1] == {"x": 2047, "y": last}
    assert "include the error of the reference projection" in reader.text("#total")


def test_fpm_bracket(read, demo_report, demo):
    [(code, bracket, people)] = demo.execute("""
        select area_code, bracket, people_to_next_bracket from fct_fpm_brackets
        where projection_id = 'current' and year = 2030 and people_to_next_bracket > 1000 order by area_code limit 1
    """).fetchall()
    text = read(demo_report, f"area/{code}").text("#fpm")
    assert f"2030\t{bracket:.1f}\t{people:,.0f}\t" in text and "not the legal coefficient" in text
    assert "official figure of 2025" in text and "2022" not in text


def test_a_town_says_who_is_held_in_institutions(read, demo_report):
    reader = read(demo_report, "area/4100060")
    assert "more men of working age" in reader.text("#warnings") and "80% interval, 2047" in reader.text("#school")
    assert "live in institutions" in reader.go("area/4300060").text("#warnings")


def test_a_town_shows_our_estimate_beside_the_official_one_and_its_registers(read, demo_report, demo):
    boom = "2600070"
    [(ours, official, voters)] = demo.execute(
        "select arg_max(population, year), arg_max(population_official, year), "
        "max(electorate_pct) filter (year = last_indicator_year) from fct_estimates where area_code = ?",
        [boom],
    ).fetchall()
    reader = read(demo_report, f"area/{boom}")
    lead = reader.text("#estimate .lead")
    assert "2025" in lead and f"{ours:,.0f}" in lead and f"{official:,.0f}" in lead
    assert f"Registered voters +{voters:.1f}%" in reader.text("#estimate")
    assert "Registered voters: a sudden step of +60%" in reader.text("#warnings")

    assert {"Births", "Deaths", "Registered voters", "Census"} <= set(dict(reader.drawn("registers")))
    reader.page.select_option("#registers select", label="Registered voters")
    (_, own), (parent, whole), (_, steps) = reader.drawn("registers")
    assert parent == "Pernambuco" and [point["x"] for point in steps] == [2024]
    query = "select year, value, parent_value from fct_symptomatic_indicators where indicator = 'electorate'"
    figures = demo.execute(f"{query} and area_code = ? and year in (2010, 2024) order by year", [boom]).df()
    for points, counts in ((own, figures.value), (whole, figures.parent_value)):
        assert points[-1]["y"] / points[0]["y"] == pytest.approx(counts[1] / counts[0], rel=0.001)


def test_estimates_are_scored_apart_from_the_forecasts(read, demo_report, demo):
    [(median,)] = demo.execute("""
        select median_abs_error_pct from fct_backtest_errors
        where last_indicator_year = 2021 and scoring = 'scaled' and unit = 'totals' and grouped_by = 'all'
    """).fetchall()
    reader = read(demo_report, "trust")
    assert f"2021\t{median:.1f}%" in reader.text("#estimates")
    assert f"\t{median:.1f}%" not in reader.text("#backtest")


def test_a_method_that_clearly_beat_current_is_named_first(read, demo_report, changed_report):
    assert not read(demo_report).has("#beaten")
    report, _ = changed_report("update fct_backtest_errors set median_abs_error_pct = 2 where method = 'csp_vsg'")
    assert "(CSP-VSG), with a median error of 2.0%" in read(report).text("#beaten")


def test_a_warehouse_of_the_last_release_still_has_a_report(read, changed_report):
    report, _ = changed_report("""
        drop table fct_interval_coverage_by_region;
        drop table fct_institutional_population;
        drop table fct_estimates;
        drop table dim_group;
        drop table population_by_group;
        drop table intermediate.int_cohort_factors;
        alter table dim_projection drop purpose;
        alter table dim_projection drop caution;
        drop table fct_estimate_contributions;
        drop table fct_symptomatic_indicators;
        drop table dim_symptomatic_indicator;
        delete from fct_backtest_errors where kind = 'estimate';
        alter table fct_backtest_errors drop kind;
        alter table fct_backtest_errors drop last_indicator_year;
        alter table fct_backtest_errors drop years_since_indicator;
        alter table fct_fpm_brackets drop official_year;
        alter table fct_age_bands drop lower_80;
        create table of_towns as from fct_population_intervals where length(area_code) = 7;
        drop view fct_population_intervals;
        alter table of_towns rename to fct_population_intervals;
    """)
    reader = read(report, "area/4100060")
    assert "leave out any error in the projection of Paraná" in reader.text("#total") and "2022" in reader.text("#fpm")
    assert "Within the 80% interval" in reader.go("trust").text("#coverage")


def test_slider_moves_the_pyramid_and_its_outline_by_keyboard(read, demo_report, demo):
    reader = read(demo_report, f"area/{TOWN}")
    reader.page.click("#pyramid summary")
    for key in ("End", "ArrowLeft"):
        reader.page.press("#pyramid input", key)
    assert reader.text("#pyramid output") == "2046"
    query = """
        select list(population order by age_from) filter (sex = 'female'), sum(population)
        from fct_population where projection_id = 'current' and year = 2046 and area_code = ?
    """
    _, (_, bars), _, (name, outline) = reader.drawn("pyramid")
    for code, shares in (("11", outline), (TOWN, bars)):
        [(women, total)] = demo.execute(query, [code]).fetchall()
        assert shares == pytest.approx([100 * count / total for count in women], abs=0.02)
    assert name == "Rondônia"
    assert reader.text("#pyramid tbody tr:last-child td:last-child") == f"{women[-1]:,.0f}"


def test_search_by_keyboard_and_back(read, demo_report):
    reader = read(demo_report)
    for typed, first in [("sao paulo", "São Paulo"), ("PARA", "Pará"), (TOWN, "São Demo RO 001"), ("zz", "No place")]:
        reader.page.fill("#search", typed)
        assert reader.text("#matches li").startswith(first)
    reader.page.fill("#search", "mato grosso")
    for key in ("ArrowDown", "Enter"):
        reader.page.press("#search", key)
    assert reader.arrive("area/50").text(":focus") == "Mato Grosso do Sul"
    reader.page.go_back()
    assert reader.arrive("").has("#histogram")
    assert "no area with the code 0%" in reader.go("area/0%").text("main")


def test_overview_and_trust_show_the_figures_of_the_marts(read, demo_report, demo):
    reader = read(demo_report)
    [(_, bars)] = reader.drawn("histogram")
    bins = demo.execute(
        "select growth_rate_from_pct, areas from fct_growth_distribution where projection_id = 'current'"
    )
    assert [bar["y"] for bar in bars if bar["y"]] == [areas for _, areas in sorted(bins.fetchall())]
    [(fastest,)] = demo.execute("""
        select arg_max(name, growth_rate_pct) from fct_growth_rates inner join dim_area using (area_code)
        where projection_id = 'current' and level = 'state'
    """).fetchall()
    reader.page.click("#children th:has-text('Yearly growth') button")
    assert reader.text("#children tbody th") == fastest
    reader.page.select_option("#methods select", label="Annual components")
    assert "IBGE's 2013 method (not for planning)" in dict(reader.drawn("methods"))

    [(median, p90)] = demo.execute("""
        select median_abs_error_pct, p90_abs_error_pct from fct_backtest_errors
        where method = 'current' and scoring = 'scaled' and unit = 'totals' and grouped_by = 'all'
    """).fetchall()
    assert f"Recommended\t{median:.1f}%\t{p90:.1f}%" in reader.go("trust").text("#backtest")
    for card in ("backtest", "coverage", "replication"):
        assert "proves nothing" in reader.text(f"#{card}")
    before = reader.page.query_selector("#survival")
    reader.page.select_option("#ratios > label select", label="Bahia")
    before.wait_for_element_state("hidden")
    ratios = demo.execute("""
        select survival_ratio from fct_survival_ratios
        where area_code = '29' and sex = 'male' and second_year = 2022 order by age_from
    """).fetchall()
    assert [point["y"] for point in reader.drawn("survival")[0][1]] == pytest.approx([r for (r,) in ratios], abs=6e-4)


def test_portuguese_on_a_phone(read, demo_report):
    reader = read(demo_report, locale="pt-BR", width=360)
    for route in ("", "trust", "area/11", f"area/{TOWN}"):
        assert "sintéticos" in reader.go(route).text("#synthetic")
        assert reader.page.evaluate("document.documentElement.scrollWidth") == 360
        assert not {"the", "of", "and", "under", "is"} & set(reader.page.text_content("main").lower().split())
    rows = download(reader, ";")
    assert "sintético" in rows[1][0] and any("," in row[-1] for row in rows)
    portuguese = reader.text("#projected strong")
    reader.page.click("#language")
    reader.page.reload()
    assert reader.arrive(f"area/{TOWN}").text("#projected strong") == portuguese.replace(".", ",") != portuguese


def test_every_text_has_both_languages_with_the_same_fields(read, demo_report):
    texts = read(demo_report).page.evaluate("[TEXT, ...Object.values(NAMES)].flatMap(Object.values)")
    for english, portuguese in texts:
        fields = [{part.split("}")[0] for part in text.split("{")[1:]} for text in (english, portuguese)]
        assert portuguese and fields[0] == fields[1]


def test_markup_stays_text_and_warnings_reach_their_area(read, changed_report):
    name = '=1</script><img src=x onerror="alert(1)">\\ $& d\'Água'
    quoted = name.replace("'", "''")
    report, _ = changed_report(f"""
        update dim_area set name = '{quoted}', boundary_status = 'new' where area_code in ('11', '{TOWN}');
        insert into fct_quality_findings values ('sex_ratio_plausible', 'warning', 'current', null, '{TOWN}', 187);
    """)
    reader = read(report, f"area/{TOWN}")
    reader.page.fill("#search", "dagua")
    assert name in reader.text("#matches") and name in reader.text("h1") and name in reader.text("#k")
    assert not reader.has("img")
    assert "187 men per 100 women" in reader.text("#warnings") and "created after" in reader.text("#warnings")
    reader.page.press("#search", "Escape")
    assert download(reader)[1][2] == f"'{name}"


def test_map_colours_and_opens_areas(read, changed_report, tmp_path):
    write_squares(tmp_path, [TOWN, 1100020, "not an area"])
    report, warnings = changed_report(f"""
        update dim_area set latitude = null, longitude = null;
        update fct_growth_rates set growth_rate_pct = if(area_code = '{TOWN}', -2, 2);
    """)
    reader = read(report)
    canvas = reader.page.locator("#map canvas")
    row = canvas.evaluate("c => [...c.getContext('2d').getImageData(c.width / 4, c.height / 2, c.width / 2, 1).data]")
    assert (bytes(row[:3]).hex(), bytes(row[-4:-1]).hex()) == ("b35806", "542788")
    assert warnings == [] and "lack of coordinates: 198" in reader.text("#map")
    box = canvas.bounding_box()
    canvas.click(position={"x": box["width"] * 0.75, "y": box["height"] / 2})
    assert "Demo RO 002" in reader.arrive("area/1100020").text("h1")


def test_broken_boundaries_fall_back_to_points(read, changed_report, tmp_path):
    (tmp_path / "boundaries.topojson.gz").write_text("not gzip")
    report, [warning] = changed_report("update dim_area set latitude = null where area_code != '1100020'")
    assert "boundaries.topojson.gz" in warning and "points" in warning
    reader = read(report)
    reader.page.click("#map canvas")
    assert "Demo RO 002" in reader.arrive("area/1100020").text("h1")


def test_missing_part_is_explained(read, changed_report):
    report, _ = changed_report()
    next(report.rglob("part-1.js")).unlink()
    reader = read(report)
    assert "copy its whole folder" in reader.go("area/1200030").text("main")
    assert "part-1.js" in reader.problems[-1]
    reader.problems.clear()
