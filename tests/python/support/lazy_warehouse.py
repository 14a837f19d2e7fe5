"""The project's own models, built on demand in memory. Starting dbt takes seconds; most tests need a few models."""

import re
import runpy
from functools import cache
from types import SimpleNamespace

import duckdb
from jinja2 import Environment, StrictUndefined

from coorte.dataset import prepare_seeds
from coorte.project import project_dir

MODELS = {path.stem: path for path in (project_dir() / "models").rglob("*") if path.suffix in (".sql", ".py")}
JINJA = Environment(undefined=StrictUndefined, extensions=["jinja2.ext.do"])
compiled = cache(JINJA.from_string)


@cache
def macros():
    texts = [path.read_text(encoding="utf-8") for path in sorted((project_dir() / "macros").glob("*.sql"))]
    return JINJA.from_string("\n".join(text for text in texts if "{% materialization" not in text))


def jinja_context(ref):
    context = {"ref": ref, "config": lambda **_: "", "var": lambda _, default=None: default}
    context["target"] = SimpleNamespace(database="memory")
    module = macros().make_module(context)
    return context | {name: getattr(module, name) for name in dir(module) if not name.startswith("_")}


def as_ctes(*names):
    """These SQL models as the steps of a `with`, for a built warehouse. They name their parents without a schema."""
    texts = {name: compiled(MODELS[name].read_text(encoding="utf-8")).render(jinja_context(str)) for name in names}
    return ", ".join(f"{name} as ({text})" for name, text in texts.items())


class LazyWarehouse:
    """`rows("select ... from fct_population")` first builds every model that the query names, and their parents."""

    def __init__(self, data, scratch, *only):
        self.warnings = prepare_seeds(data, scratch, [("only", name) for name in only if name])
        self.connection = duckdb.connect(config={"asof_loop_join_threshold": 0, "threads": 1})
        self.seeds = {path.stem: path for path in scratch.glob("*.parquet")}
        self.built = set()
        self.context = jinja_context(self.ref)

    def ref(self, name):
        if name not in self.built:
            self.connection.execute(f"create table {name} as {self._query(name)}")
            self.built.add(name)
        return name

    def _query(self, name):
        if name in self.seeds:
            return "from read_parquet('{}')".format(str(self.seeds[name]).replace("'", "''"))
        if MODELS[name].suffix == ".sql":
            return self.render(MODELS[name].read_text(encoding="utf-8"))
        dbt = SimpleNamespace(ref=lambda parent: self.connection.table(self.ref(parent)))
        self.connection.register("returned", runpy.run_path(str(MODELS[name]))["model"](dbt, self.connection))
        return "from returned"

    def render(self, template):
        return compiled(template).render(self.context)

    def sql(self, query):
        for word in re.findall(r"\b(?:from|join)\s+(\w+)", query):
            if word in MODELS or word in self.seeds:
                self.ref(word)
        return self.connection.sql(self.render(query))

    def rows(self, query):
        return self.sql(query).fetchall()

    def column(self, query):
        return [value for (value,) in self.rows(query)]

    def value(self, query):
        (value,) = self.column(query)
        return value

    def publish(self, schema, names):
        """Give these models and seeds the names that they have in a built warehouse."""
        self.connection.execute(f"create schema {schema}")
        for name in names:
            self.connection.execute(f"create view {schema}.{name} as from main.{self.ref(name)}")

    def build_all(self):
        for name in MODELS:
            self.ref(name)

    def failing_data_tests(self):
        """The names of the project's singular dbt tests that return rows."""
        tests = sorted((project_dir() / "tests" / "dbt").glob("*.sql"))
        return [test.stem for test in tests if self.connection.sql(self.render(test.read_text())).fetchall()]
