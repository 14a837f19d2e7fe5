"""The project's own models, built on demand in memory. Starting dbt takes seconds; most tests need a few models.

Tests differ in a file or two, so most of their models get rows that another test gave them already. A process keeps
every small result, by the model's code and its parents' rows, and does not work it out again.
"""

import hashlib
import re
import runpy
import uuid
from functools import cache
from types import SimpleNamespace
from typing import NamedTuple

import duckdb
import pyarrow as pa
from jinja2 import Environment, StrictUndefined

from coorte.dataset import prepare_seeds
from coorte.project import project_dir

MODELS = {path.stem: path for path in (project_dir() / "models").rglob("*") if path.suffix in (".sql", ".py")}
JINJA = Environment(undefined=StrictUndefined, extensions=["jinja2.ext.do"])
MOST_ROWS_KEPT = 20_000
# On few rows, these take longer than the query that they improve.
QUICK_PLANS = {
    "threads": 1,
    "disabled_optimizers": "statistics_propagation,compressed_materialization,common_subplan,join_filter_pushdown",
}


class Result(NamedTuple):
    digest: bytes
    rows: pa.Table | None = None
    # A select list that restores the types which Arrow lacks.
    columns: str = "*"


KEPT: dict[tuple, Result] = {}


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
    return ", ".join(f"{name} as ({recipe(MODELS[name])[0]})" for name in names)


@cache
def rendered(template):
    """The SQL, and the models and seeds that it refers to."""
    parents = {}
    context = jinja_context(lambda name: parents.setdefault(name, name))
    return JINJA.from_string(template).render(context), list(parents)


@cache
def recipe(path):
    """A model's SQL or Python function, and its parents."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        return runpy.run_path(str(path))["model"], re.findall(r'dbt\.ref\("(\w+)"', text)
    return rendered(text)


class LazyWarehouse:
    """`rows("select ... from fct_population")` first builds every model that the query names, and their parents."""

    def __init__(self, data, scratch, *only):
        self.warnings = prepare_seeds(data, scratch, [("only", name) for name in only if name])
        self.seeds = {path.stem: path for path in scratch.glob("*.parquet")}
        self._db = duckdb.connect(config={"asof_loop_join_threshold": 0, **QUICK_PLANS})
        # A result that came from KEPT becomes a table only when something reads it.
        self._results, self._tables = {}, set()
        self._shares = True

    @property
    def connection(self):
        """With all that was built so far. Its user may change tables or settings, so nothing is shared from then on."""
        self._shares = False
        for name in self._results:
            self._load(name)
        return self._db

    def ref(self, name):
        self._result(name)
        self._load(name)
        return name

    def _result(self, name):
        if name not in self._results:
            if name in self.seeds:
                path = self.seeds[name]
                code, parents = "from read_parquet('{}')".format(str(path).replace("'", "''")), []
                key = (hashlib.sha256(path.read_bytes()).digest(),)
            else:
                code, parents = recipe(MODELS[name])
                key = (code, *(self._result(parent).digest for parent in parents))
            kept = self._shares and KEPT.get(key)
            self._results[name] = kept or self._build(name, code, parents, key)
        return self._results[name]

    def _build(self, name, code, parents, key):
        for parent in parents:
            self._load(parent)
        if callable(code):
            self._db.register("returned", code(SimpleNamespace(ref=self._db.table), self._db))
            code = "from returned"
        [(count,)] = self._db.execute(f"create table {name} as {code}").fetchall()
        self._tables.add(name)
        if not self._shares or count > MOST_ROWS_KEPT:
            return Result(uuid.uuid4().bytes)
        table = self._db.sql(f"from {name}")
        types = zip(table.columns, table.types, strict=True)
        columns = ", ".join(f'"{column}"::{kind} as "{column}"' for column, kind in types)
        # Arrow's bytes would not do: under a null they are whatever was in memory.
        hashed = count and self._db.execute(f"select sum(hash(hash(_row, rowid))) from {name} as _row").fetchall()
        KEPT[key] = Result(hashlib.sha256(f"{columns} {hashed}".encode()).digest(), table.to_arrow_table(), columns)
        return KEPT[key]

    def _load(self, name):
        if name not in self._tables:
            self._db.register("kept", self._results[name].rows)
            self._db.execute(f"create table {name} as select {self._results[name].columns} from kept")
            self._tables.add(name)

    def render(self, template):
        query, parents = rendered(template)
        for parent in parents:
            self.ref(parent)
        return query

    def sql(self, query):
        for word in re.findall(r"\b(?:from|join)\s+(\w+)", query):
            if word in MODELS or word in self.seeds:
                self.ref(word)
        for word in self._results.keys() & re.findall(r"\w+", query):
            self._load(word)
        return self._db.sql(self.render(query))

    def rows(self, query):
        return self.sql(query).fetchall()

    def column(self, query):
        return [value for (value,) in self.rows(query)]

    def value(self, query):
        (value,) = self.column(query)
        return value

    def publish(self, schema, names):
        """Give these models and seeds the names that they have in a built warehouse."""
        self._db.execute(f"create schema {schema}")
        for name in names:
            self._db.execute(f"create view {schema}.{name} as from main.{self.ref(name)}")

    def build_all(self):
        for name in MODELS:
            self.ref(name)

    def failing_data_tests(self):
        """The names of the project's singular dbt tests that return rows."""
        tests = sorted((project_dir() / "tests" / "dbt").glob("*.sql"))
        return [test.stem for test in tests if self._db.sql(self.render(test.read_text())).fetchall()]
