"""The shape of the dbt project, read from its files."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
import yaml

import coorte
from coorte.fit.backtest import KEPT
from coorte.project import project_dir

ROOT = project_dir()
LAYERS = ["staging", "intermediate", "marts"]
SUBJECTS = ["censuses", "measures", "assumptions", "states", "small_areas", "planning", "evaluation"]
# A projection may name a pair of censuses that are not consecutive.
READS_AHEAD = {("int_census_pairs", "stg_projections")}
FORMULAS = ["int_survival_ratios", "int_sex_ratios", "int_k_factors", "int_aibi_coefficients"]
UNREAD_SEEDS = {"estimates_by_age": "written by `coorte import` for users to compare with, never an input"}
CALLED_BY_DBT = {"duckdb__generate_schema_name", "duckdb__generate_database_name", "get_unit_test_sql"}
IN_MATERIALIZATIONS = {"start_in_place", "finish_in_place"}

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


def entries(folder, kind):
    texts = (path.read_text(encoding="utf-8") for path in (ROOT / folder).rglob("*.yml"))
    return [entry for text in texts for entry in yaml.safe_load(text).get(kind, [])]


def place(model):
    layer, subject = MODELS[model].relative_to(ROOT / "models").parts[:2]
    return LAYERS.index(layer), SUBJECTS.index(subject)


def above(model):
    return reached_from(USES[model], through=USES) & MODELS.keys()


PARENTS = {model: reached_from(USES[model], through=MACROS) & MODELS.keys() for model in MODELS}


def test_the_graph_flows_one_way_through_layers_and_subjects():
    backwards = {
        (model, parent)
        for model, parents in PARENTS.items()
        for parent in parents
        if any(theirs > own for theirs, own in zip(place(parent), place(model), strict=True))
    }
    assert backwards == READS_AHEAD
    TopologicalSorter(USES).prepare()


def test_each_subject_has_a_tag_a_selector_and_a_place_in_the_picture():
    settings = yaml.safe_load((ROOT / "dbt_project.yml").read_bytes())["models"]["coorte"]
    for model in MODELS:
        layer, subject = place(model)
        assert settings[LAYERS[layer]][SUBJECTS[subject]]["+tags"] == SUBJECTS[subject]
    selectors = yaml.safe_load((ROOT / "selectors.yml").read_bytes())["selectors"]
    assert selectors == [{"name": subject, "definition": f"+tag:{subject}"} for subject in SUBJECTS]
    picture = (ROOT / "overview" / "subjects.svg").read_text(encoding="utf-8")
    assert re.findall(r'"bold">(\w+)<', picture) == SUBJECTS
    overview = (ROOT / "overview" / "overview.md").read_text(encoding="utf-8")
    named = {*re.findall(r"\.coorte\.(\w+)", overview), *re.findall(r">((?:fct|dim)_\w+)<", picture)}
    assert {*FORMULAS} < named <= MODELS.keys() | SEEDS


@pytest.mark.parametrize("model", FORMULAS)
def test_a_formula_waits_on_no_projection(model):
    assert "int_selected_projections" not in above(model)


def test_an_update_that_keeps_current_still_gives_another_projection_its_intervals():
    assert "int_current" not in above("fct_population_intervals") | above("int_backtest_intervals")


def tagged(tag):
    return {entry["name"] for entry in entries("models", "models") if entry.get("config", {}).get("tags") == tag}


def stored_as(kind):
    return {model for model, path in MODELS.items() if f"materialized='{kind}'" in code(path)}


def test_nothing_that_outlasts_a_run_reads_a_working_step():
    working = tagged("working")
    assert {view for view in stored_as("view") - working if PARENTS[view] & working} == set()
    python = "".join(path.read_text(encoding="utf-8") for path in Path(coorte.__file__).parent.rglob("*.py"))
    assert working & {*re.findall(r"intermediate\.(\w+)", python)} == set()
    # An update has to build each of them again.
    assert {model for model in working if "int_selected_projections" not in above(model)} == set()


def test_every_ref_exists():
    assert set().union(*USES.values()) - USES.keys() - SEEDS == set()


def test_nothing_is_dead():
    marts = {name for name, path in MODELS.items() if path.is_relative_to(ROOT / "models" / "marts")}
    hooks = used_by((ROOT / "dbt_project.yml").read_text(encoding="utf-8"))
    alive = reached_from(marts | hooks | {*KEPT.values()}, through=USES)
    assert (USES.keys() | SEEDS) - alive == UNREAD_SEEDS.keys() | CALLED_BY_DBT | IN_MATERIALIZATIONS


def test_what_an_update_runs_reads_no_working_step_that_it_leaves_out():
    settings = yaml.safe_load((ROOT / "dbt_project.yml").read_bytes())["models"]["coorte"]["intermediate"]
    folders = {topic for own in settings.values() for topic in own if isinstance(own, dict) and topic[0] != "+"}
    scenarios = tagged("scenarios") | {
        model for model, path in MODELS.items() if "intermediate" in path.parts and path.parent.name in folders
    }
    components = {
        model
        for model, path in MODELS.items()
        if SUBJECTS[place(model)[1]] in ("assumptions", "states") or "replication" in path.stem
    }
    series = {model for model in MODELS if "int_current" in {model, *above(model)}}
    assert len(scenarios) > 30 and len(components) > 30 and len(series) > 20
    for run in (scenarios - series, (scenarios | components) - series):
        read = reached_from({parent for model in run for parent in PARENTS[model]}, through=stored_as("ephemeral"))
        assert (read - run) & tagged("working") == set()


def test_a_view_holds_nothing_that_duckdb_1_cannot_read():
    """One such view would keep the whole file from opening. Plain dbt keeps the working ones too."""
    for view in stored_as("view"):
        parts = reached_from([view], through={view, *MACROS, *stored_as("ephemeral")})
        text = "".join(
            MACROS.get(name) or code(MODELS[name]) for name in parts & {view, *MACROS, *stored_as("ephemeral")}
        )
        assert not re.search(r"\bif\(|\blambda\b|\* rename\b|\sfor \w+(, \w+)? in\b", re.sub(r"\{%.*?%\}", "", text)), (
            view
        )


@pytest.mark.parametrize("kind", ["models", "seeds", "macros"])
def test_everything_is_described_once(kind):
    built_in = [*(f"materialization_{name}_duckdb" for name in ("seed", "table", "view")), "test_grain"]
    names = {"models": MODELS, "seeds": SEEDS, "macros": [*MACROS, *built_in]}[kind]
    described = [entry["name"] for entry in entries(kind, kind) if entry.get("description", "").strip()]
    assert sorted(described) == sorted(names)
