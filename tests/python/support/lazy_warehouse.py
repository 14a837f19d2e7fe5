"""The project's own models, built on demand in memory. Starting dbt takes seconds; most tests need a few models.

Tests differ in a file or two, so most of their models get rows that another test gave them already. A process keeps
its latest small results, by the model's code and its parents' rows, and does not work them out again.
"""

import hashlib
import re
import runpy
import uuid
import weakref
from dataclasses import dataclass
from functools import cache
from types import SimpleNamespace

import duckdb
from jinja2 import Environment, StrictUndefined
from small_databases import QUICK_PLANS, running

from coorte.dataset import prepare_seeds
from coorte.project import project_dir

MODELS = {path.stem: path for path in (project_dir() / "models").rglob("*") if path.suffix in (".sql", ".py")}
JINJA = Environment(undefined=StrictUndefined, extensions=["jinja2.ext.do"])
MOST_ROWS_KEPT = 20_000
MOST_RESULTS_KEPT = 4_000
# Stands for the schema of a parent, in a model's SQL.
MARK = "\0"
SETTINGS = {"asof_loop_join_threshold": 0}


@dataclass
class Result:
    table: str
    digest: bytes = b""


# In the order in which they were last used.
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
    return ", ".join(f"{name} as ({rendered(MODELS[name].read_text(encoding='utf-8'))[0]})" for name in names)


@cache
def rendered(template, mark=""):
    """The SQL, and the models and seeds that it refers to. In the SQL, `mark` stands before each of those."""
    parents = {}
    context = jinja_context(lambda name: mark + parents.setdefault(name, name))
    return JINJA.from_string(template).render(context), list(parents)


@cache
def recipe(path):
    """A model's SQL or Python function, and its parents."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        return runpy.run_path(str(path))["model"], re.findall(r'dbt\.ref\("(\w+)"', text)
    return rendered(text, MARK)


def drop(schema):
    running(**SETTINGS).cursor().execute(f"drop schema {schema} cascade")


class LazyWarehouse:
    """`rows("select ... from fct_population")` first builds every model that the query names, and their parents.

    All warehouses are in one DuckDB, where each result has a schema to itself, until `connection` is asked for.
    """

    def __init__(self, data, scratch, *only):
        self.warnings = prepare_seeds(data, scratch, [("only", name) for name in only if name])
        self.seeds = {path.stem: path for path in scratch.glob("*.parquet")}
        self._db = running(**SETTINGS).cursor()
        self._results, self._named = {}, set()
        self._shares = True
        # A relation keeps its connection, and may outlive the warehouse.
        weakref.finalize(self._db, self._results.clear).atexit = False

    @property
    def connection(self):
        """A DuckDB of its own, with all that was built so far, since its user may change tables or settings."""
        if self._shares:
            own = duckdb.connect(config=SETTINGS | QUICK_PLANS)
            for name, result in self._results.items():
                table = self._db.sql(f"from {result.table}")
                # Arrow lacks some of the types.
                types = zip(table.columns, table.types, strict=True)
                columns = ", ".join(f'"{column}"::{kind} as "{column}"' for column, kind in types)
                own.register("built", table.to_arrow_table())
                own.execute(f"create table {name} as select {columns} from built")
            own.unregister("built")
            self._db, self._results = own, {name: Result(name) for name in self._results}
            self._shares = False
        return self._db

    def ref(self, name):
        table = self._result(name).table
        if self._shares and name not in self._named:
            self._db.execute(f"create temp view {name} as from {table}")
            self._named.add(name)
        return name

    def _result(self, name):
        if name not in self._results:
            if name in self.seeds:
                path = self.seeds[name]
                code = "from read_parquet('{}')".format(str(path).replace("'", "''"))
                key = (name, hashlib.sha256(path.read_bytes()).digest())
            else:
                code, parents = recipe(MODELS[name])
                key = (name, code, *(self._result(parent).digest for parent in parents))
            if self._shares and key in KEPT:
                self._results[name] = KEPT[key] = KEPT.pop(key)
            else:
                self._results[name] = self._build(name, code, key)
        return self._results[name]

    def _placed(self, query):
        return re.sub(rf"{MARK}(\w+)", lambda found: self._result(found[1]).table, query)

    def _build(self, name, code, key):
        if callable(code):
            dbt = SimpleNamespace(ref=lambda parent: self._db.table(self._results[parent].table))
            self._db.register("returned", code(dbt, self._db))
            code = "from returned"
        code = self._placed(code)
        if not self._shares:
            self._db.execute(f"create table {name} as {code}")
            return Result(name)
        schema = f"_{uuid.uuid4().hex}"
        result = Result(f"{schema}.{name}", schema.encode())
        [(count,)] = self._db.execute(f"create schema {schema}; create table {result.table} as {code}").fetchall()
        weakref.finalize(result, drop, schema).atexit = False
        if count <= MOST_ROWS_KEPT:
            columns = self._db.execute(f"from {result.table} limit 0").description
            total = f"select sum(hash(hash(_row, rowid))) from {result.table} as _row"
            hashed = count and self._db.execute(total).fetchall()
            result.digest = hashlib.sha256(f"{columns} {hashed}".encode()).digest()
            KEPT[key] = result
            if len(KEPT) > MOST_RESULTS_KEPT:
                del KEPT[next(iter(KEPT))]
        return result

    def render(self, template):
        return self._placed(rendered(template, MARK)[0])

    def sql(self, query):
        for word in re.findall(r"\b(?:from|join)\s+(\w+)", query):
            if word in MODELS or word in self.seeds:
                self.ref(word)
        for word in self._results.keys() & re.findall(r"\w+", query):
            self.ref(word)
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
        views = [f"create view {schema}.{name} as from main.{self.ref(name)}" for name in names]
        self.connection.execute("; ".join([f"create schema {schema}", *views]))

    def build_all(self):
        for name in MODELS:
            self._result(name)

    def failing_data_tests(self):
        """The names of the project's singular dbt tests that return rows."""
        tests = sorted((project_dir() / "tests" / "dbt").glob("*.sql"))
        return [test.stem for test in tests if self._db.sql(self.render(test.read_text())).fetchall()]
