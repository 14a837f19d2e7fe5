"""The method note: one page of HTML that needs no other file."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from coorte.explain.facts import read_facts
from coorte.explain.texts import CAUTIONS
from coorte.publication.accuracy import measure_errors
from coorte.publication.subject import Subject
from coorte.publication.tables import Table

SERIES = """
    select * from published_totals inner join published_indicators using (place, year) where place = 1 order by year
"""
METHOD = """
    select
        method, first_census,
        exists(from fct_growth_drivers where projection_id = 'current' and driver = 'growth') as has_regression,
        exists(from dim_symptomatic_indicator where is_used) as has_registers
    from dim_projection where projection_id = 'current'
"""
OFFICIAL = """
    select
        year, sum(population_official) as official, sum(people.population) as ours, 100 * (ours / official - 1) as gap,
        count(*) filter (abs(difference_pct) > 5) as far, count(*) as count
    from fct_estimates
    inner join places on area_code = code and is_small
    inner join people using (place, year)
    where basis != 'census' and population_official > 0
    group by year having count(*) = (select count(*) from own)
    order by year desc limit 1
"""
MOVED = """
    select count(*) as moved from dim_area semi join own using (area_code) where boundary_status != 'unchanged'
    having moved > 0
"""


def limits(subject: Subject) -> list[str]:
    say = subject.say
    found = [say("word.not_official"), say("limit.projection"), say("limit.small")]
    if subject.horizon > subject.tested:
        found.append(say("limit.untested" if subject.tested > subject.base_year else "limit.never_tested"))
    for row in subject.rows(OFFICIAL):
        found.append(
            say("limit.official", **row) + (" " + say("limit.far", **row) if row["far"] and subject.count > 1 else "")
        )
    if subject.count > 1:
        return found + [say("limit.moved", **row) for row in subject.rows(MOVED)]
    facts = read_facts(subject.connection, subject.rows("from own")[0]["area_code"], subject.base_year)
    cautions = [(key, own) for key, own in facts.cautions if key in CAUTIONS.keys() - {"synthetic", "official_jump"}]
    return found + [f"{facts.name}. {subject.words(CAUTIONS[key], **own)}" for key, own in cautions]


def method_note(subject: Subject, tables: Sequence[Table], notes: Mapping[str, Sequence[str]]) -> str:
    environment = Environment(
        loader=PackageLoader("coorte.publication", "."), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters["figure"] = lambda value, spec: (
        "..." if value is None else subject.words.format_field(value, spec)
    )
    series = subject.rows(SERIES)
    return environment.get_template("note.html").render(
        subject=subject,
        say=subject.say,
        notes=notes,
        tables=[table.name for table in tables],
        series=series,
        peak=max(series, key=lambda row: row["population"]),
        ticks=_ticks(series),
        method=subject.rows(METHOD)[0],
        errors=measure_errors(subject),
        files=subject.rows("from dim_dataset_files order by file_name"),
    )


def _ticks(series: Sequence[Mapping[str, Any]]) -> list[int]:
    """Round numbers that span the chart's figures."""
    low = min(row["lower_95"] or row["population"] for row in series)
    high = max(row["upper_95"] or row["population"] for row in series) + 1
    unit = 10 ** max(math.floor(math.log10((high - low) / 6)), 0)
    step = next(unit * times for times in (1, 2, 5, 10) if unit * times * 6 >= high - low)
    return list(range(low // step * step, high + step, step))
