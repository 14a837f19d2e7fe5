import csv

import manual
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.demo import write_demo

FORTALEZA, ON_THE_DEMO = "2304400", "2300010"


def test_the_guide_does_what_it_says(tmp_path):
    blocks = dict(manual.blocks("docs/scenarios.md"))
    data = tmp_path / "data"
    write_demo(data, municipalities=120, yearly_estimates=False)
    for name in ("projections", "adjustments", "planned_changes"):
        text = blocks[f"csv {name}.csv"].replace(FORTALEZA, ON_THE_DEMO)
        tiny.write(data, **{name: list(csv.DictReader(text.splitlines()))})

    towns = LazyWarehouse(data, tmp_path / "seeds", "fewer_births", "estate").sql(blocks["sql"]).df()

    in_ceara = towns.parent_code == "23"
    assert len(towns) == 120 and in_ceara.sum() > 1
    assert list(towns.children_ratio) == pytest.approx([0.8 if inside else 1 for inside in in_ceara])
    assert (towns.area_code[0], towns.gain_from_estate[0]) == (ON_THE_DEMO, pytest.approx(12_000))
    assert towns.gain_from_estate[in_ceara].sum() == pytest.approx(0, abs=1e-3)
