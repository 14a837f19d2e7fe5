"""The README and the docs say what is so: their commands run, and what they name exists."""

import argparse
import csv
import re
import runpy
import shutil

import manual
import pytest
import tiny
import yaml
from lazy_warehouse import MODELS, LazyWarehouse

from coorte.cli import SUBCOMMANDS, main
from coorte.dataset import spec
from coorte.dataset.prepare import checksums
from coorte.project import project_dir

ROOT = project_dir()
COMMANDS = [(page, words) for page in manual.PAGES for words in manual.commands(page)]
SEEDS = spec.load_seeds(ROOT / "seeds")
PLACEHOLDERS = {"N": "2", "YEAR": "2060"}
# scenarios.md's query needs its scenario, and test_scenario_guide.py runs it. connecting.md's SQL is PostgreSQL's.
NOT_FOR_THE_DEMO = ("docs/scenarios.md", "docs/connecting.md")
FORTALEZA = "2304400"
TUTORIAL = "docs/tutorial.md"


def shown(program):
    """The arguments that the pages give to a program. A bare `coorte run` in prose is among them."""
    return [(page, words[1:]) for page, words in COMMANDS if re.fullmatch(program, words[0])]


def queries():
    """The arguments of each `coorte sql` that has a query."""
    given = [(page, words[1:]) for page, words in shown("coorte") if words[0] == "sql"]
    given = [(page, words) for page, words in given if any(" " in word or word.endswith(".sql") for word in words)]
    pages = [page for page in manual.PAGES if page not in NOT_FOR_THE_DEMO]
    return given + [(page, [text]) for page in pages for label, text in manual.blocks(page) if label == "sql"]


@pytest.fixture(scope="module")
def demo_copy(demo_out, tmp_path_factory):
    """`coorte sql` cannot open the file that `demo` has open, with other settings, in this process."""
    return shutil.copy(demo_out / "warehouse.duckdb", tmp_path_factory.mktemp("docs"))


@pytest.mark.parametrize(("page", "arguments"), queries(), ids=[page for page, _ in queries()])
def test_queries_give_rows_on_the_demo(page, arguments, demo, demo_copy, tmp_path, monkeypatch, capsys):
    [(town,)] = demo.sql("select min(area_code) from dim_area where parent_code = '23'").fetchall()

    def on_the_demo(text):
        return text.replace(FORTALEZA, town).replace(FORTALEZA[:6], town[:6])

    (tmp_path / "analyses").symlink_to(ROOT / "analyses")
    for label, text in manual.blocks(page):
        if (name := label.partition(" ")[2]) in arguments:
            (tmp_path / name).write_text(on_the_demo(text), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    status = main(["sql", *map(on_the_demo, arguments), "--out", str(demo_copy)])
    printed = capsys.readouterr()
    assert status == 0, printed.err
    # The demo need not have an implausible value.
    assert len(printed.out.splitlines()) > (0 if "fct_quality_findings" in arguments[0] else 1)


def test_the_portuguese_exports_run(demo_out, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for page, words in shown("coorte"):
        if page == "README.pt-BR.md" and words[0] == "export":
            assert main([*words, "--out", str(demo_out)]) == 0
    assert sorted(path.name for path in tmp_path.rglob("*.*")) == ["ceara.xlsx", "fct_indicators.csv"]


def test_the_tutorial_writes_the_demo_and_shows_its_figures(demo, demo_out, tmp_path, monkeypatch):
    """Its scenario, whose query is in a file, is left to test_scenario_guide.py."""
    monkeypatch.chdir(tmp_path)
    [code] = [words[1] for page, words in shown("python") if page == TUTORIAL]
    exec(code)
    built_from = dict(demo.sql("select file_name, sha256 from dim_dataset_files").fetchall())
    assert checksums(tmp_path / "demo", SEEDS) == built_from

    answers = [(words[2], table) for words, table in manual.answers(TUTORIAL) if "--file" not in words]
    assert answers
    for query, table in answers:
        assert manual.as_shown(demo.sql(query)) == table

    for name in ("export", "publish"):
        [command] = [words for page, words in shown("coorte") if page == TUTORIAL and words[0] == name]
        assert main([*command, "--out", str(demo_out)]) == 0
    assert all((tmp_path / "publicacao" / name).exists() for name in ("projecoes.xlsx", "nota-metodologica.html"))


@pytest.fixture(scope="module")
def parsers():
    subcommands = argparse.ArgumentParser(prog="coorte").add_subparsers()
    for subcommand in SUBCOMMANDS:
        subcommand.register(subcommands)
    return subcommands.choices


@pytest.mark.parametrize("page", manual.PAGES)
def test_command_lines_parse(page, parsers):
    for name, *arguments in (words for where, words in shown("coorte") if where == page):
        if name.startswith("--"):
            with pytest.raises(SystemExit, match="0"):
                main([name])
        elif arguments:
            # Prose may show one option and leave out what is required.
            required = ["--to", "folder"] if name == "export" and "--to" not in arguments else []
            if name == "sql" and arguments == ["--file"]:
                required = ["query.sql"]
            elif name == "sql" and arguments[0] == "--out":
                required = ["select 1"]
            parsers[name].parse_args([PLACEHOLDERS.get(word, word) for word in arguments] + required)
        else:
            assert name in parsers


@pytest.mark.parametrize("name", ["download", "export", "import", "rates", "sql"])
def test_a_command_and_its_page_have_the_same_options(name, parsers):
    def options(text):
        return set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", text)) - {"--help", "--data"}

    assert options(manual.text(f"docs/{name}.md")) == options(parsers[name].format_usage())


def test_tasks_and_scripts_exist():
    tasks = runpy.run_path(str(ROOT / "tasks.py"))["TASKS"]
    lines = shown("python3?|py|pytest|bash")
    assert ("README.md", ["tasks.py", "demo"]) in lines
    for page, (script, *arguments) in lines:
        if script == "-m":
            module = arguments[0].replace(".", "/")
            assert (ROOT / f"{module}.py").exists() or (ROOT / "python" / module).exists(), page
        elif script == "-c":
            assert page == TUTORIAL, "only the tutorial's code is run by a test"
        else:
            assert (ROOT / script).exists(), page
        if script == "tasks.py":
            assert arguments[0] in {*tasks, "TASK"}, page


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", manual.prose(page))


@pytest.mark.parametrize("page", manual.PAGES)
def test_links_resolve(page):
    for path, anchor in links(page):
        target = (ROOT / page).parent / path if path else ROOT / page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", manual.prose(target), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_readme_links_to_every_page():
    assert set(manual.PAGES) - {path for path, _ in links("README.md")} == {"README.md"}


@pytest.fixture(scope="module")
def marts(demo):
    listed = "select table_name, list(column_name) from duckdb_columns() where schema_name = 'marts' group by all"
    return dict(demo.sql(listed).fetchall())


def test_marts_md_lists_exactly_the_marts(marts):
    table = manual.prose("docs/marts.md").split("\n## ")[0]
    first_cells = " ".join(re.findall(r"^\| (`[^|]*)", table, re.MULTILINE))
    assert sorted(re.findall(r"`(\w+)`", first_cells)) == sorted(marts)


@pytest.mark.parametrize("page", manual.PAGES)
def test_named_models_columns_and_files_exist(page, marts):
    for span in manual.spans(page):
        if match := re.fullmatch(r"(?:\w+\.)?((?:stg|int|dim|fct)_\w+)(?:\.(\w+))?", span):
            model, column = match.groups()
            assert model in MODELS or model in marts, span
            assert not column or column in marts[model], span
        elif re.fullmatch(r"(benchmarks|macros|models|python|seeds|tests)/[\w./]*", span):
            assert (ROOT / span).exists(), span
        elif re.fullmatch(r"kernels/\w+\.py", span):
            assert (ROOT / "python" / "coorte" / span).exists(), span


def test_data_set_md_lists_exactly_the_files_and_columns_that_a_user_may_supply():
    def described(cell, is_optional):
        keys = re.findall(r"\w+", " ".join(re.findall(r"\*\*(.*?)\*\*", cell)))
        return [(column, column in keys, is_optional) for column in re.findall(r"\w+", cell)]

    rows = re.findall(r"^\| `(\w+)\.csv` \|[^|]*\|([^|]*)\|([^|]*)\|$", manual.prose("docs/data-set.md"), re.MULTILINE)
    listed = [
        (name, *column)
        for name, needed, optional in rows
        for column in described(needed, False) + described(optional, True)
    ]
    accepted = [
        (seed.name, column.name, column.name in seed.key, column.optional)
        for seed in SEEDS.values()
        if not seed.generated
        for column in seed.columns.values()
    ]
    assert sorted(listed) == sorted(accepted)


def test_projections_md_explains_every_setting_and_its_choices():
    named = set(manual.spans("docs/projections.md"))
    for name in ("projections", "fertility_assumptions", "mortality_assumptions", "migration_assumptions"):
        for column in SEEDS[name].columns.values():
            assert {column.name, *column.choices} <= named, (name, column.name)


def test_every_seed_column_is_described_with_its_choices():
    described = {
        entry["name"]: [(column["name"], column.get("description", "")) for column in entry.get("columns", [])]
        for path in (ROOT / "seeds").rglob("*.yml")
        for entry in yaml.safe_load(path.read_text(encoding="utf-8"))["seeds"]
    }
    for seed in SEEDS.values():
        assert [name for name, _ in described[seed.name]] == list(seed.columns), seed.name
        for name, description in described[seed.name]:
            assert description.strip(), (seed.name, name)
            assert set(seed.columns[name].choices) <= set(re.findall(r"`(\w+)`", description)), (seed.name, name)


def test_every_published_method_names_a_check_that_exists():
    files = [*(ROOT / "tests" / "python").rglob("test_*.py"), *(ROOT / "models").rglob("_unit_tests.yml")]
    text = "".join(path.read_text(encoding="utf-8") for path in files)
    known = {
        *re.findall(r"(?:def|- name:) (\w+)", text),
        *(path.stem for path in (ROOT / "tests" / "dbt").glob("*.sql")),
    }
    checks = re.findall(r"\| ([^|]*) \|$", manual.prose("docs/publications.md"), re.MULTILINE)
    assert len(checks) > 40
    for cell in set(checks) - {"Check", "The same"}:
        assert set() < set(re.findall(r"`(\w+)`", cell)) <= known, cell


def test_the_guide_to_adding_a_method_works(tmp_path, monkeypatch):
    guide = dict(manual.blocks("docs/adding-a-method.md"))
    seeds = shutil.copytree(ROOT / "seeds", tmp_path / "project" / "seeds")
    rules = seeds / "assumptions" / "_projections.yml"
    rules.write_text(rules.read_text("utf-8").replace("aibi_grouped]", "aibi_grouped, exponential_shares]"), "utf-8")
    monkeypatch.setattr("coorte.dataset.prepare.load_seeds", lambda _: spec.load_seeds(seeds))
    model = tmp_path / "int_total_targets.sql"
    model.write_text(MODELS[model.stem].read_text("utf-8") + guide["jinja"], "utf-8")
    monkeypatch.setitem(MODELS, model.stem, model)
    censuses = [("steady", 2000, 100), ("steady", 2010, 100), ("doubling", 2000, 50), ("doubling", 2010, 100)]
    data = tiny.write(
        tmp_path / "data",
        areas=tiny.areas("steady", "doubling"),
        census=[row for census in censuses for row in tiny.census(*census)],
        reference_projections=tiny.reference([2010, 2030], lambda _: 300),
        projections=list(csv.DictReader(guide["csv projections.csv"].splitlines())),
    )

    totals = LazyWarehouse(data, tmp_path / "seeds").rows(
        "select area_code, population from fct_population_totals where projection_id = 'exponential' and year = 2030"
    )

    # Two more doublings; the censuses are not quite ten years of 365.25 days apart.
    assert dict(totals)["doubling"] == pytest.approx(4 * dict(totals)["steady"], rel=1e-3)
