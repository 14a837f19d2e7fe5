import re


def change(connection, sql):
    """Run SQL that plants something in the marts. A view that it writes to becomes a table first."""
    views = connection.execute("select view_name from duckdb_views() where schema_name = 'marts'").fetchall()
    for (view,) in views:
        if re.search(rf"(update|delete from|insert into|drop table|alter table) (marts\.)?{view}\b", sql):
            connection.execute(f"""
                create table marts.stored as from marts.{view};
                drop view marts.{view};
                alter table marts.stored rename to {view}
            """)
    connection.execute(f"use marts; {sql}")
