"""The sentences of every place against the marts, search, and the texts, in Node."""

import json
import re
import shutil
import subprocess
from datetime import date
from pathlib import Path

import pytest
from lazy_warehouse import as_ctes

from coorte.quality.suites import SUITES

NUMBER = re.compile(r"([<>]?)([-+]?\d+(?:,\d{3})*(?:\.(\d+))?)")
# Figures that are part of the wording.
FIXED = re.compile(r"80% interval|under 15|60 or more|aged 6 to 14")


def node(*arguments):
    if not shutil.which("node"):
        pytest.skip("needs Node")
    command = ["node", Path(__file__).with_name("without_browser.js"), *arguments]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


class Said:
    """Every place's sentences, and the marts to hold them against."""

    def __init__(self, report, connection):
        self.places, self.connection = node("sentences", report), connection
        query = (
            "select base_year, horizon_year, last_backtested_year from dim_projection where projection_id = 'current'"
        )
        [(self.base, self.last, self.tested)] = connection.execute(query).fetchall()
        self.now = min(date.today().year, self.last - 1)

    def of_both(self, mart):
        """A mart of areas and its twin of groups, with each row's `place`."""
        return f"""(
            select area_code as place, * from fct_{mart}
            union all by name select "grouping" || '/' || group_code as place, * from fct_group_{mart}
        )"""

    def check(self, topic, query):
        """Each row is a place, the words that its sentences have, and their numbers in order. No other has any."""
        people = f"(select place, year, population as people from {self.of_both('age_bands')} where band = 'all ages')"
        rows = self.connection.execute(query.format(**vars(self), people=people)).fetchall()
        assert rows and {row[0] for row in rows} == {place for place, said in self.places.items() if said[topic]}
        for place, words, *figures in rows:
            text = self.places[place][topic]
            shown, figures = NUMBER.findall(FIXED.sub("", text)), [figure for figure in figures if figure is not None]
            assert all(word in text for word in words) and len(shown) == len(figures), (place, text, words, figures)
            for (side, number, decimals), figure in zip(shown, figures, strict=True):
                gap = float(number.replace(",", "")) - figure
                agrees = {"<": gap > 0, ">": gap < 0, "": abs(gap) <= 0.501 / 10 ** len(decimals)}[side]
                assert agrees, (place, text, figure)


@pytest.fixture(scope="module", params=["demo", pytest.param("brazil", marks=pytest.mark.slow)])
def said(request):
    return Said(request.getfixturevalue(f"{request.param}_out") / "report", request.getfixturevalue(request.param))


def ends(rows, *columns):
    """Each place's columns as of this year, and with `last_` as of the horizon."""
    picked = [
        f"max({column}) filter (year = {{{year}}}) as {prefix}{column}"
        for column in columns
        for prefix, year in (("", "now"), ("last_", "last"))
    ]
    return f"(select place, {', '.join(picked)} from {rows} group by place)"


def test_summary(said):
    bounds = """(
        select area_code as place, * from fct_population_intervals where projection_id = 'current'
        union all by name select "grouping" || '/' || group_code as place, * from fct_group_intervals
    ) where age_group = 'all'"""
    query = f"""
        with peaks as (
            select place, arg_max(year, (people, -year)) as peak, max(people) as most
            from {{people}} where year >= {{base}} group by place
        ),
        changes as (select *, 100 * (last_people / people - 1) as change from {ends("{people}", "people")})
        select
            place,
            [
                case when abs(change) < 0.05 then 'as many' when change > 0 then 'grow by' else 'shrink by' end,
                case
                    when peak = {{last}} then 'no peak' when peak = {{base}} then 'No projected year has more'
                    when peak < {{now}} then 'peaked in' else 'peaks in'
                end,
                '{{last}}' || if({{last}} > {{tested}}, '†', '')
            ],
            people, {{now}}, if(abs(change) < 0.05, null, abs(change)), if(abs(change) < 0.05, {{last}}, last_people),
            if(abs(change) < 0.05, last_people, {{last}}), last_lower_80, last_upper_80, peak,
            if(peak not in ({{base}}, {{last}}), most, null)
        from changes join peaks using (place) join {ends(bounds, "lower_80", "upper_80")} using (place)
    """
    said.check("summary", query)


def test_chances_and_past_errors(said):
    said.check(
        "chances",
        """select area_code, [], year, {base}, 100 * probability_below_base, 100 * probability_past_peak
        from fct_probabilities where year = {last}""",
    )
    said.check(
        "errors",
        """
        with errors as (from fct_backtest_errors where (unit, scoring, grouped_by) = ('totals', 'as_forecast', 'size')),
        sizes as (select *, lead(population_from) over (order by population_from) as next from seeds.size_classes)
        select
            area_code, [], ours.target_year, ours.base_year, ours.cases, nullif(population_from, 0),
            next - sign(population_from), ours.median_abs_error_pct, ours.p90_abs_error_pct, theirs.median_abs_error_pct
        from (
            select area_code, coalesce(last_census_population, people) as people
            from dim_area join {people} on area_code = place where level = 'municipality' and year = {base}
        )
        asof join sizes on people >= population_from
        join errors as ours on size_class = ours.group_name and ours.method = 'current'
        left join errors as theirs on size_class = theirs.group_name and theirs.method like 'official: %'
        """,
    )


@pytest.mark.parametrize(("topic", "band"), [("school", "6-14"), ("older", "60+")])
def test_bands(said, topic, band):
    rows = ends(f"{said.of_both('age_bands')} where band = '{band}'", "population", "lower_80", "upper_80")
    query = f"""
        select
            place, [case when abs(change) < 0.05 then 'as many' when change > 0 then 'more than' else 'fewer than' end],
            {{last}}, last_population, if(abs(change) < 0.05, null, abs(change)), population, {{now}}, last_lower_80,
            last_upper_80
        from (select *, 100 * (last_population / population - 1) as change from {rows})
    """
    said.check(topic, query)


def test_ageing(said):
    shares = """(
        select
            place, year, 100 * sum(population) filter (band in ('0-3', '4-5', '6-14')) / any_value(people) as young,
            100 * sum(population) filter (band = '60+') / any_value(people) as old
        from {bands} join {people} using (place, year) where year in ({now}, {last}) group by all
    )""".replace("{bands}", said.of_both("age_bands"))
    said.check(
        "ageing",
        f"select place, [], {{now}}, young, old, {{last}}, last_young, last_old from {ends(shares, 'young', 'old')}",
    )


def test_households_and_urban_people(said):
    rows = (
        f"(select *, round(households) as homes from {said.of_both('households')} join {{people}} using (place, year))"
    )
    query = f"""
        select
            place, [case sign(yearly) when 1 then 'more a year' when -1 then 'fewer a year' else '' end],
            {{now}}, homes, people / homes, {{last}}, last_homes, last_people / last_homes, nullif(abs(yearly), 0),
            last_lower_80, last_upper_80
        from (
            select *, floor((last_homes - homes) / ({{last}} - {{now}}) + 0.5) as yearly
            from {ends(rows, "homes", "people", "lower_80", "upper_80")}
        )
    """
    said.check("households", query)
    rows = f"""(
        select *, greatest(people - round(rural), 0) as town
        from {said.of_both("urban_population")} join {{people}} using (place, year)
    )"""
    figures = ", ".join(
        f"{{{year}}}, 100 * {p}town / {p}people, {p}town, {p}people - {p}town"
        for year, p in (("now", ""), ("last", "last_"))
    )
    said.check("urban", f"select place, [], {figures} from {ends(rows, 'town', 'people')}")


def test_births_and_deaths(said):
    query = """
        with events as (from fct_components where projection_id = 'current' and period_start = {now})
        select area_code, [], {now}, sum(births), sum(deaths), any_value(tfr)
        from events left join (select projection_id, area_code, period_start, tfr from fct_vital_rates)
            using (projection_id, area_code, period_start)
        group by area_code
        union all
        select "grouping" || '/' || group_code as place, [], {now}, sum(births), sum(deaths), null
        from events join dim_group_area using (area_code) group by place
    """
    said.check("events", query)


def test_fpm(said):
    query = """
        with years as (from fct_fpm_brackets where projection_id = 'current' and year >= official_year),
        moves as (
            select area_code, min(year) as year, arg_min(bracket, year) as bracket
            from years where bracket != base_bracket group by all
        )
        select
            area_code,
            [case sign(moves.bracket - start.bracket) when 1 then 'rise to' when -1 then 'fall to' else 'stay' end],
            start.year, start.population, start.bracket, start.people_above_bracket_floor, start.people_to_next_bracket,
            moves.bracket, coalesce(moves.year, {last}), soon.year,
            if(start.people_above_bracket_floor is null, null, 100 * soon.probability_lower),
            if(start.people_to_next_bracket is null, null, 100 * soon.probability_higher)
        from years as start join years as soon using (area_code) left join moves using (area_code)
        where start.year = start.official_year and soon.year = greatest({now}, start.year + 1)
        union all
        select area_code, ['is a capital'], null, null, null, null, null, null, null, null, null, null
        from dim_area semi join seeds.state_capitals on area_code = ibge_code
    """
    said.check("fpm", query)


def test_our_estimate_beside_the_official_one(said):
    query = """
        select
            area_code,
            [if(comparable < round(lower_80), 'below', if(comparable > round(upper_80), 'above', 'within'))],
            year, people, population_official, if(abs(comparable - population_official) > 1, comparable, null),
            lower_80, upper_80
        from (
            select *, area_code as place, round(population / (1 + difference_pct / 100)) as comparable
            from fct_estimates
        )
        join {people} using (place, year)
        where population_official is not null and basis != 'census'
        qualify year = max(year) over (partition by area_code)
    """
    said.check("estimate", query)
    query = "select area_code, year, difference_pct, population from fct_estimates where basis != 'census'"
    for code, year, difference, people in said.connection.execute(query).fetchall():
        shown = dict(said.places[code]["differences"])[year]
        assert shown == (None if difference is None else pytest.approx(difference, abs=200 / people))


def test_the_registers_are_told_as_they_are_drawn(said):
    told = [place for place in said.places.values() if place["registers"]]
    for place in told:
        census, *registers = (int(index + 0.5) for index in place["atCensus"])
        quoted = re.search(r"gives it ([\d,]+), and the registers: ([^.]*)\.", place["registers"])
        assert [int(number.replace(",", "")) for _, number, _ in NUMBER.findall(quoted[0])] == [census, *registers]
        sides = ("All are above" in place["registers"], "All are below" in place["registers"])
        assert len(registers) == 1 or sides == (min(registers) > census, max(registers) < census)
    assert len(told) > len(said.places) / 3
    query = """
        select area_code, 100 * (population / population_without_indicators - 1) from fct_estimates
        where year = last_indicator_year
    """
    for code, effect in said.connection.execute(query).fetchall():
        shown = re.search(rf"after the census of {said.base} .* by ([-+\d.]+)%", said.places[code]["since"])[1]
        assert float(shown) == pytest.approx(effect, abs=0.0501)


def test_the_steps_add_up_to_the_figure(said):
    query = """
        select area_code, list(step order by position), list(people order by position), any_value(population)
        from fct_population_steps join (from fct_age_bands where band = 'all ages') using (area_code, year)
        where year = ? group by all
    """
    rows = said.connection.execute(query, [said.now]).fetchall()
    for code, steps, people, total in rows:
        names, shown = zip(*said.places[code]["steps"], strict=True)
        assert list(names) == steps and sum(shown) == total and shown == pytest.approx(people, abs=2)
    assert len(rows) >= 200


def test_search_on_brazil(brazil_out):
    expected = {
        "Sobral, Ceará": "Sobral (CE) · Municipality",
        "crato ceara": "Crato (CE) · Municipality",
        "Sta Maria": "Santa Maria (RS) · Municipality",
        "sta maria rn": "Santa Maria (RN) · Municipality",
        "regiao de saude sobral": "11ª Região Sobral (CE) · Health region",
        "Fortalesa": "Fortaleza (CE) · Municipality",
        "belo horizote": "Belo Horizonte (MG) · Municipality",
        "Curitbia": "Curitiba (PR) · Municipality",
        "sao valentim do sul rs": "São Valentim do Sul (RS) · Municipality",
        "jaragua do sol sc": "Jaraguá do Sul (SC) · Municipality",
        "bom jesus pi": "Bom Jesus (PI) · Municipality",
        "santa barbara doeste": "Santa Bárbara d'Oeste (SP) · Municipality",
        "estado de sao paulo": "São Paulo · State",
        "sao paulo sp": "São Paulo (SP) · Municipality",
        "cidade de sao paulo": "São Paulo (SP) · Municipality",
        "cidade ocidental": "Cidade Ocidental (GO) · Municipality",
        "para": "Pará · State",
        "rio de jan": "Rio de Janeiro · State",
        "2312908": "Sobral (CE) · Municipality",
        "2312909": None,
    }
    found = node("find", brazil_out / "report", *expected)
    assert {query: next(iter(places), None) for query, places in found.items()} == expected


def test_every_text_has_both_languages_with_the_same_fields():
    texts = node("texts")
    for english, portuguese in (both for table in (texts["TEXT"], *texts["NAMES"].values()) for both in table.values()):
        assert portuguese and set(re.findall(r"\{(\w+)\}", english)) == set(re.findall(r"\{(\w+)\}", portuguese))


def test_every_code_of_the_warehouse_has_its_words(demo):
    texts = node("texts")
    sql = as_ctes("int_component_projections") + as_ctes("int_small_area_projections")
    reasons = re.findall(r"(?s)'code', '(\w+)',.*?'values', json_object\((.*?)\)", sql)
    fields = {code: set(re.findall(r"\{(\w+)\}", text)) for code, text in texts["REASONS"].items()}
    assert {code: set(re.findall(r"'(\w+)',", values)) for code, values in reasons} == fields

    def codes(query):
        return {code for (code,) in demo.execute(query).fetchall()}

    assert codes("select caution_code from dim_projection where not is_for_planning") == set(texts["NAMES"]["caution"])
    assert codes("select note_code from fct_replication where note is not null and ours is not null") <= set(
        texts["NAMES"]["note"]
    )
    warnings = {check.name for suite in SUITES for check in suite.checks if check.severity == "warning"}
    on_area_pages = {name for name in warnings if not name.startswith("indirect_")} - {"indicator_was_steady"}
    assert on_area_pages == set(texts["NAMES"]["finding"])
