"""Reports of the demo's warehouse with something planted in it or taken from it, and what only Chromium can try."""

import re
import shutil
from pathlib import Path

import pytest
from squares import write_squares

from coorte.report import write

TOWN = "1100010"
BEFORE_0_11 = """
    drop view population_whole;
    alter table fct_population_intervals drop is_beyond_backtest;
    drop table intermediate.int_cells_rounded;
    alter table dim_dataset drop release_name;
    alter table dim_dataset drop release_date;
    alter table dim_projection drop last_backtested_year;
    alter table dim_projection drop reason_code;
    alter table dim_projection drop caution_code;
    alter table fct_replication drop note_code;
"""


def test_a_town_opens_with_the_readers_year_and_prints_on_a_few_sheets(read, demo_report, demo):
    reader = read(demo_report, "ranking")
    page = reader.tab.page
    for today, shown in ((2090, 2047), (2031, 2031)):
        page.clock.set_fixed_time(f"{today}-03-01")
        reader.go("trust").go(f"area/{TOWN}")
        query = "select sum(population) from population_whole where area_code = ? and year = ?"
        [(people,)] = demo.execute(query, [TOWN, shown]).fetchall()
        assert reader.text("#now strong") == f"{people:,}" and f"{people:,} people in {shown}" in reader.text(
            "#summary"
        )
    assert 2 <= len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) <= 5
    page.emulate_media(media="print")
    assert not page.locator("#other").is_visible() and page.locator("#ages .lead").is_visible()


def test_a_warehouse_without_codes_or_whole_people_falls_back(read, changed_report):
    reader = read(changed_report(BEFORE_0_11)[0], f"area/{TOWN}?ages-year=2001&from-age=20&open=methods&methods=splits")
    assert "aged 20 to 59 in 2001" in reader.text("#ages") and "years after 2034" in reader.text("#answers")
    assert "It is one simple method" in reader.text("#methods")
    assert "Misprint: " in reader.go("trust?open=replication").text("#replication")


def test_a_much_earlier_warehouse_still_has_a_report(read, changed_report):
    report, _ = changed_report(f"""
        {BEFORE_0_11}
        drop table fct_households;
        drop table fct_group_households;
        drop table fct_urban_population;
        drop table fct_group_urban_population;
        drop table fct_backtest_households;
        drop table fct_group_age_bands;
        drop table fct_probabilities;
        drop table fct_population_steps;
        drop table dim_age_band;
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
        delete from fct_population_intervals where length(area_code) < 7;
    """)
    reader = read(report, "area/4100060?open=total-notes")
    assert "leave out any error in the projection of Paraná" in reader.text("#total")
    assert "On the figure of 2022" in reader.text("#fpm") and "aged 6 to 14" in reader.text("#school")
    assert not reader.has("#households") and not reader.has("#steps")
    assert "Within the 80% interval" in reader.go("trust").text("#coverage") and reader.go("").has("#map canvas")


def test_what_is_planted_reaches_its_page(read, changed_report, demo):
    name = '=1</script><img src=x onerror="alert(1)">\\ $& d\'Água'
    quoted = name.replace("'", "''")
    report, _ = changed_report(f"""
        update dim_area set name = '{quoted}', boundary_status = 'new' where area_code in ('11', '{TOWN}');
        update dim_dataset set release_name = '{quoted}', release_date = '2026-07-01', is_synthetic = false;
        update dim_projection set last_backtested_year = null;
        update fct_backtest_errors set is_in_sample = true;
        update intermediate.int_band_edges set sex = 'female' where band = '60+';
        update dim_age_band set sex = 'female' where band = '60+';
        update dim_projection set
            status = 'skipped', reason = 'planted', reason_code = 'no_fertility',
            reason_values = '{{"assumption": null, "areas": {{"first": "11", "others": 26}}}}'
        where projection_id = 'ibge2002';
        insert into fct_quality_findings values ('sex_ratio_plausible', 'warning', 'current', null, '{TOWN}', 187);
        update fct_backtest_errors set median_abs_error_pct = 2 where method = 'csp_vsg';
    """)
    reader = read(report, f"area/{TOWN}?open=k")
    reader.type("#search", "dagua")
    assert name in reader.text("#matches") and name in reader.text("h1") and name in reader.text("#k")
    assert f"{name}, July 1, 2026" in reader.text(".heading p") and not reader.has("img")
    assert "187 men per 100 women" in reader.text("#warnings") and "created after" in reader.text("#warnings")
    assert "no projected year is tested" in reader.text("#answers") and "†" in reader.text("#now")
    reader.press("#search", "Escape")
    row = reader.download("total")[0]
    assert (row["Place"], row["Release"], row["Date"]) == (f"'{name}", f"'{name}", "2026-07-01")

    women = "select sum(population) from population_whole where (area_code, year, sex) = (?, 2047, 'female')"
    [(older,)] = demo.execute(f"{women} and age_from >= 60", [TOWN]).fetchall()
    assert f"Women aged 60 or more in 2047†: {older:,}." in reader.text("#older")
    skipped = read(report, "trust?open=projections", locale="pt-BR").text("#projections")
    assert re.search(r"fecundidade \(não informada\) .* para a área 11 e mais 26", skipped)

    assert "fitted on the same areas" in reader.text("#errors")
    reader.go("trust?open=estimates")
    assert all("fitted on the same areas" in reader.text(card) for card in ("#backtest", "#coverage", "#estimates"))
    assert "(CSP-VSG), with a median error of 2.0%" in reader.go("").text("#beaten")


def test_map_colours_and_opens_areas(read, changed_report, tmp_path):
    write_squares(tmp_path, [TOWN, 1100020, "not an area"])
    report, warnings = changed_report(f"""
        update dim_area set latitude = null, longitude = null;
        update intermediate.int_people_under_ages set men = [0 for edge in men], women = [
            edge * (if(area_code = '{TOWN}', 0.9, 1.1) ** (year - 2022)) for edge in women
        ];
    """)
    reader = read(report, "ranking?in=11")
    row = reader.evaluate("""() => {
        const canvas = document.querySelector("#map canvas");
        return [...canvas.getContext("2d").getImageData(canvas.width / 4, canvas.height / 2, canvas.width / 2, 1).data];
    }""")
    assert (bytes(row[:3]).hex(), bytes(row[-4:-1]).hex()) == ("b35806", "542788")
    assert warnings == [] and "lack of coordinates" in reader.text("#map")
    reader.click_map(0.75)
    assert "Demo RO 002" in reader.arrive("area/1100020").text("h1")


def test_broken_boundaries_give_points_and_a_missing_part_is_explained(read, changed_report, tmp_path):
    (tmp_path / "boundaries.topojson.gz").write_text("not gzip")
    report, [warning] = changed_report("update dim_area set latitude = null where area_code != '1100020'")
    assert "boundaries.topojson.gz" in warning and "points" in warning
    reader = read(report, "ranking?in=11")
    reader.click_map(0.5)
    assert "Demo RO 002" in reader.arrive("area/1100020").text("h1")

    part = next(report.rglob("part-7.js"))
    away = part.rename(tmp_path / "away")
    assert "copy its whole folder" in reader.go("area/4100060").text("main")
    reader.go("area/1100020").type("#other", "4100060")
    reader.press("#other", "Enter")
    reader.wait_for("#compare .failed", "could not be loaded")
    away.rename(part)
    reader.click("#compare .failed button")
    reader.wait_for("#compare .lead", "Demo PR 006")
    assert sum("part-7.js" in problem for problem in reader.tab.problems) == 2
    reader.tab.problems.clear()


def test_the_page_says_so_if_it_was_copied_without_its_folder(read, demo_report, tmp_path):
    reader = read(demo_report, "trust")
    reader.tab.open(Path(shutil.copy(demo_report / "index.html", tmp_path)).as_uri())
    assert "needs the folder that came with it" in reader.text("main")
    reader.tab.problems.clear()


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
    assert f"Shown instead: {name} (not for planning)." in reader.text("#absent") and reader.has("#map canvas")
    assert "No interval" in reader.go(f"area/{TOWN}").text("#total")
    assert ("no projection gives ages" not in reader.text("#pyramid")) == has_ages


def test_too_many_areas_keep_their_totals(read, changed_report, monkeypatch):
    monkeypatch.setattr(write, "DETAIL_LIMIT", 100)
    report, [warning] = changed_report()
    assert "200 smallest" in warning
    reader = read(report, f"area/{TOWN}")
    assert "too many areas" in reader.text("#warnings") and "80% interval" in reader.text("#projected")
    assert not reader.has("#pyramid") and reader.go("area/11").has("#pyramid") and reader.has("#map canvas")
