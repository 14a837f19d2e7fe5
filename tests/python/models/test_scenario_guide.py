"""The scenarios of the tutorial and of docs/scenarios.md, built together."""

import csv

import manual
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.demo import write_demo

TUTORIAL, GUIDE = (dict(manual.blocks(f"docs/{page}.md")) for page in ("tutorial", "scenarios"))
TOWN = "2300010"


@pytest.mark.slow
def test_the_guides_do_what_they_say(tmp_path):
    data = tmp_path / "data"
    write_demo(data, municipalities=120, yearly_estimates=False)
    for name in ("projections", "adjustments", "planned_changes"):
        texts = [blocks.get(f"csv {name}.csv", "") for blocks in (TUTORIAL, GUIDE)]
        tiny.write(data, **{name: [row for text in texts for row in csv.DictReader(text.splitlines())]})

    warehouse = LazyWarehouse(data, tmp_path / "seeds", "fewer_births", "estate")

    towns = warehouse.sql(GUIDE["sql"]).df()
    in_ceara = towns.parent_code == "23"
    assert len(towns) == 120 and in_ceara.sum() > 1
    assert list(towns.children_ratio) == pytest.approx([0.8 if inside else 1 for inside in in_ceara])

    gains = warehouse.sql("""
        select
            parent_code,
            area_code,
            sum(population) filter (projection_id = 'estate')
            - sum(population) filter (projection_id = 'current') as gain
        from fct_population
        join dim_area using (area_code)
        where level = 'municipality' and year = 2030
        group by all
        order by gain desc
    """).df()
    assert (gains.area_code[0], gains.gain[0]) == (TOWN, pytest.approx(12_000))
    assert gains.gain[gains.parent_code == "23"].sum() == pytest.approx(0, abs=1e-3)

    [shown] = [table for words, table in manual.answers("docs/tutorial.md") if "gain.sql" in words]
    assert manual.as_shown(warehouse.sql(TUTORIAL["sql gain.sql"])) == shown
