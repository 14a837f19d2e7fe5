"""The shape of the dbt project, read from its files."""

import re
from graphlib import TopologicalSorter

import pytest
import yaml

from coorte.build import merge, update
from coorte.project import project_dir

ROOT = project_dir()
LAYERS = {"staging": 1, "intermediate": 2, "marts": 3, "derived": 4, "marts/planning": 5, "marts/evaluation": 5}
UNREAD_SEEDS = {"estimates_by_age": "written by `coorte import` for users to compare with, never an input"}
CALLED_BY_DBT = {"duckdb__generate_schema_name", "get_unit_test_sql"}

MODELS = {path.stem: path for path in (ROOT / "models").rglob("*") if path.suffix in (".sql", ".py")}
SEEDS = {path.stem for path in (ROOT / "seeds").rglob("*.csv")}


def code(path):
    return re.sub(r"\{#(?s:.*?)#\}|--.*", "", path.read_text(encoding="utf-8"))


MACROS = {
    name: body
    for path in (ROOT / "macros").glob("*.sql")
    for name, body in re.findall(r"\{% macro (\w+)(.*?)endmacro", code(path), re.DOTALL)
}


def used_by(text):
    """The models, seeds and macros that a text names. A quoted model counts, since a loop may hand it to `ref`."""
    named = re.findall(r"\b(?:ref|published|user_or_published)\(\s*['\"](\w+)", text)
    quoted = MODELS.keys() & re.findall(r"'(\w+)'", text)
    return {*named, *quoted, *(MACROS.keys() & re.findall(r"(\w+)\(", text))}


USES = {name: used_by(code(path)) for name, path in MODELS.items()} | {n: used_by(text) for n, text in MACROS.items()}


def reached_from(names, through):
    found, waiting = set(), set(names)
    while waiting:
        found |= waiting
        waiting = {used for name in waiting if name in through for used in USES[name]} - found
    return found


def layer(model):
    folders = MODELS[model].relative_to(ROOT / "models").parts
    return LAYERS.get("/".join(folders[:2])) or LAYERS[folders[0]]


def test_the_graph_flows_one_way():
    backwards = [
        (model, parent)
        for model in MODELS
        for parent in reached_from(USES[model], through=MACROS) & MODELS.keys()
        if layer(parent) > layer(model)
    ]
    assert backwards == []
    TopologicalSorter(USES).prepare()


def test_every_ref_exists():
    assert set().union(*USES.values()) - USES.keys() - SEEDS == set()


def test_nothing_is_dead():
    marts = {name for name, path in MODELS.items() if path.is_relative_to(ROOT / "models" / "marts")}
    hooks = used_by((ROOT / "dbt_project.yml").read_text(encoding="utf-8"))
    alive = reached_from(marts | hooks, through=USES)
    assert (USES.keys() | SEEDS) - alive == UNREAD_SEEDS.keys() | CALLED_BY_DBT


def test_an_update_knows_the_steps_that_all_projections_share():
    assumptions = {
        path.stem for folder in update.ASSUMPTION_FOLDERS for path in (ROOT / "seeds" / folder).glob("*.csv")
    }
    inputs = {name: reached_from([name], through=USES) for name in MODELS if name.startswith("int_")}
    shared = {name for name, read in inputs.items() if read & assumptions - {"projections"} and "settings" not in read}
    assert shared == merge.SHARED


@pytest.mark.parametrize(("kind", "names"), [("models", MODELS.keys()), ("seeds", SEEDS)], ids=["models", "seeds"])
def test_everything_is_described_once(kind, names):
    described = [
        entry["name"]
        for path in (ROOT / kind).rglob("*.yml")
        for entry in yaml.safe_load(path.read_text(encoding="utf-8")).get(kind, [])
        if entry.get("description", "").strip()
    ]
    assert sorted(described) == sorted(names)
