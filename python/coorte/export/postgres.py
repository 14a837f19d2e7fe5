"""Replace the marts in a PostgreSQL schema, in one transaction.

A table that keeps its columns, or only gains some, is emptied and filled again, so that the user's views, grants and
indexes on it last. Nothing is dropped with `cascade`, or touched unless its comment says that an export made it.
"""

import io
from collections.abc import Sequence

import psycopg
import pyarrow.csv
from psycopg import sql

from coorte.errors import CoorteError
from coorte.export.address import Address
from coorte.export.catalog import WIDE, WIDE_SOURCES, Mart, quoted
from coorte.export.outcome import Outcome
from coorte.export.postgres_keys import add_keys, drop_keys
from coorte.export.selection import Selection

MARK = "Exported by Coorte."
DIMENSIONS = ("dim_area", "dim_dataset", "dim_projection")
LONGEST_NAME = 63
LOCK_SECONDS = 60
TYPES = {
    "BIGINT": "bigint",
    "BOOLEAN": "boolean",
    "DATE": "date",
    "DOUBLE": "double precision",
    "INTEGER": "integer",
    "VARCHAR": "text",
}


def write_postgres(selection: Selection, url: str, schema: str) -> Outcome:
    address = Address(url)
    if not 0 < len(schema.encode()) <= LONGEST_NAME:
        raise CoorteError(f"--schema needs a name of 1 to {LONGEST_NAME} bytes")
    marts = _with_dependencies(selection)
    try:
        with address.connect() as server:
            info = server.info
            outcome = Outcome(address.hide_password(f"schema {schema} of {info.dbname} at {info.host}:{info.port}"))
            _enter(server, schema)
            _replace(server, selection, marts, outcome)
    except psycopg.Error as error:
        raise CoorteError(address.hide_password(f"PostgreSQL: {_explained(error)}")) from None
    return outcome


def _with_dependencies(selection: Selection) -> list[Mart]:
    names = {*DIMENSIONS, *(mart.name for mart in selection.tables)}
    if names & {WIDE, "fct_population"}:
        names |= {WIDE, *WIDE_SOURCES}
    return [mart for name, mart in selection.marts.items() if name in names]


def _enter(server: psycopg.Connection, schema: str) -> None:
    server.execute(f"set local lock_timeout = '{LOCK_SECONDS}s'")
    server.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"coorte export {schema}"])
    # `if not exists` would ask for the right to create schemas even of a user who was given this one.
    if not server.execute("select 1 from pg_namespace where nspname = %s", [schema]).fetchone():
        server.execute(f"create schema {quoted(schema)}")
    server.execute(f"set local search_path = {quoted(schema)}")
    if server.execute("select current_schema()").fetchone() != (schema,):
        raise CoorteError(f"this PostgreSQL user may not use the schema {schema}: give another --schema")


def _replace(server: psycopg.Connection, selection: Selection, marts: Sequence[Mart], outcome: Outcome) -> None:
    kept = _clear(server, marts, outcome)
    tables = [mart for mart in marts if not mart.view_query]
    for mart in tables:
        if mart.name not in kept:
            columns = ", ".join(f"{quoted(name)} {kind}" for name, kind in _columns(mart))
            server.execute(f"create table {quoted(mart.name)} ({columns})")
        outcome.rows[mart.name] = _copy(server, selection, mart)
    add_keys(server, tables)
    server.execute(f"analyze {', '.join(quoted(mart.name) for mart in tables)}")
    for mart in marts:
        if mart.view_query:
            server.execute(f"create or replace view {quoted(mart.name)} as {mart.view_query}")
        _describe(server, mart)


def _clear(server: psycopg.Connection, marts: Sequence[Mart], outcome: Outcome) -> set[str]:
    """Empty the last export's tables that still fit, drop the rest, and return the names of what stays."""
    existing = server.execute("""
        select
            relname, relkind = 'v', coalesce(obj_description(oid, 'pg_class'), ''),
            array(
                select array[attname::text, format_type(atttypid, atttypmod)] from pg_attribute
                where attrelid = pg_class.oid and attnum > 0 and not attisdropped order by attnum
            )
        from pg_class
        where relnamespace = (select oid from pg_namespace where nspname = current_schema())
        order by relkind = 'v' desc, relname
    """).fetchall()
    wanted = {mart.name: [list(column) for column in _columns(mart)] for mart in marts}
    if taken := [name for name, _, comment, _ in existing if name in wanted and not comment.endswith(MARK)]:
        raise CoorteError(
            f"the schema already has {', '.join(taken)}, which no export made: give another --schema."
            " Nothing was changed"
        )
    ours = [(name, is_view, columns) for name, is_view, comment, columns in existing if comment.endswith(MARK)]
    kept = {name for name, _, columns in ours if name in wanted and wanted[name][: len(columns)] == columns}
    if not kept.issuperset(WIDE_SOURCES):
        kept.discard(WIDE)

    drop_keys(server, [name for name, is_view, _ in ours if not is_view])
    for name, is_view, columns in ours:
        if name not in kept:
            server.execute(f"drop {'view' if is_view else 'table'} {quoted(name)}")
        elif not is_view:
            server.execute(f"truncate {quoted(name)}")
            for column, kind in wanted[name][len(columns) :]:
                server.execute(f"alter table {quoted(name)} add column {quoted(column)} {kind}")
    if dropped := [name for name, _, _ in ours if name not in wanted]:
        outcome.notes.append(f"dropped, as part of the export that this one replaces: {', '.join(dropped)}")
    return kept


def _columns(mart: Mart) -> list[tuple[str, str]]:
    return [(column.name, TYPES.get(column.type, column.type.lower())) for column in mart.columns]


def _copy(server: psycopg.Connection, selection: Selection, mart: Mart) -> int:
    # Arrow quotes all text and leaves a null bare, which is how PostgreSQL tells it from an empty string.
    options = pyarrow.csv.WriteOptions(include_header=False)
    with server.cursor() as cursor:
        with cursor.copy(f"copy {quoted(mart.name)} from stdin (format csv)") as copy:
            for batch in selection.batches(selection.query(mart)):
                buffer = io.BytesIO()
                pyarrow.csv.write_csv(batch, buffer, options)
                copy.write(buffer.getvalue())
        return cursor.rowcount


def _describe(server: psycopg.Connection, mart: Mart) -> None:
    name = quoted(mart.name)
    comments = {f"{'view' if mart.view_query else 'table'} {name}": f"{mart.description} {MARK}"}
    comments |= {f"column {name}.{quoted(column.name)}": column.description for column in mart.columns}
    server.execute(
        "; ".join(f"comment on {what} is {sql.Literal(text).as_string(server)}" for what, text in comments.items())
    )


def _explained(error: psycopg.Error) -> str:
    if isinstance(error, psycopg.errors.DependentObjectsStillExist):
        return (
            f"{error.diag.message_primary}: {error.diag.message_detail}. Remove that dependency, or give another"
            " --schema. Nothing was changed"
        )
    if isinstance(error, psycopg.errors.LockNotAvailable):
        return f"another session held the tables for over {LOCK_SECONDS} s. Nothing was changed"
    return str(error).strip()
