"""The data set's files in a scratch database, where new rows join the old ones before anything is written."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd
import pyarrow as pa

from coorte.dataset.cells import read_batches
from coorte.dataset.check_areas import spell_out_codes
from coorte.dataset.dialect import sniff_dialect
from coorte.dataset.encoding import as_utf8
from coorte.dataset.problems import MAX_PER_CHECK, Problems
from coorte.dataset.reader import load_file
from coorte.dataset.settings import read_properties, settings_for
from coorte.dataset.spec import Seed
from coorte.dataset.store import Store, names, same
from coorte.ibge import Area
from coorte.importer.options import INDICATORS, ImportFault
from coorte.text.rows import split_line


class Draft:
    def __init__(self, store: Store, seeds: dict[str, Seed], files: dict[str, Path]) -> None:
        self.changed: set[str] = set()
        self._store, self._db, self._seeds, self._files = store, store.db, seeds, files
        self._extras: dict[str, list[str]] = {}  # The user's own columns of each loaded file.
        self._properties: dict[str, str] = {}
        self._load("dataset")
        self._properties = read_properties(store)
        self._load("areas")

    def areas(self) -> list[Area]:
        return [Area(*row) for row in self._db.execute(f"select {names(Area._fields)} from areas").fetchall()]

    def set_areas(self, areas: list[Area]) -> int:
        """Add areas and fill in names. Returns the number added."""
        old = {area.area_code: area for area in self.areas()}
        if different := [area._asdict() for area in areas if old.get(area.area_code) != area]:
            schema = pa.schema(dict.fromkeys(Area._fields, pa.string()))
            self._db.register("_areas", pa.Table.from_pylist(different, schema))
            self._db.execute("update areas set name = _areas.name from _areas where areas.area_code = _areas.area_code")
            self._db.execute("insert into areas by name from _areas anti join areas using (area_code)")
            self.changed.add("areas")
        return len(areas) - len(old)

    def first_years(self) -> dict[str, int]:
        """Of the areas that were created out of others."""
        self._load("area_changes")
        return dict(self._db.execute("select area_code, min(first_year) from area_changes group by all").fetchall())

    def totals(self, homes: Iterable[str]) -> pd.DataFrame:
        """Home, source, area_code, year and population, of the areas that have both sexes."""
        queries = []
        for name in (name for name in homes if name in self._files or name in self.changed):
            self._load(name)
            columns = self._seeds[name].columns
            queries.append(f"""
                select '{name}' as home, {"source" if "source" in columns else "''"} as source, area_code,
                    {"year" if "year" in columns else "year(reference_date)"} as year, sum(population) as population
                from "{name}"
                group by all
                {"having min(sex) <> max(sex)" if "sex" in columns else ""}
            """)
        return self._db.execute(" union all ".join(queries)).df() if queries else pd.DataFrame(columns=["area_code"])

    def drop_single_sexes(self) -> int:
        """Delete the censuses that have only one sex. Returns the number of rows."""
        single = "select area_code, reference_date from census group by all having min(sex) = max(sex)"
        return self._changed_rows(f"delete from census where (area_code, reference_date) in ({single})")

    def rival_sources(self) -> list[str]:
        """A warning for each indicator that has several sources."""
        query = f"""
            select indicator, string_agg(source, ', ' order by source)
            from (select distinct indicator, coalesce(source, 'unnamed') as source from {INDICATORS})
            group by all having count(*) > 1 order by all
        """
        return [
            f"{INDICATORS}.csv has {indicator} from several sources ({sources}); one is used, and they are never joined"
            for indicator, sources in (self._db.execute(query).fetchall() if INDICATORS in self.changed else ())
        ]

    def drop_unlisted(self, name: str) -> int:
        """Delete the rows of areas that areas.csv lacks. Returns their number."""
        self._load(name)
        return self._changed_rows(f'delete from "{name}" where area_code not in (select area_code from areas)')

    def merge(self, name: str, rows: pd.DataFrame, label: str, on_conflict: str | None) -> str:
        """All the ages of a series stand or fall together. Returns what happened, in words."""
        seed = self._seeds[name]
        self._load(name)
        values = [column for column in rows.columns if column not in (*seed.key, "basis", "definition")]
        self._db.register("_rows", pa.Table.from_pandas(rows, preserve_index=False))
        self._db.execute(f"""
            create or replace table _new as from "{name}" limit 0;
            insert into _new by name from _rows;
            create or replace table _old as from "{name}" semi join _new using ({names(seed.series)});
            create or replace table _verdicts as {_compare(seed, values)}
        """)
        conflicts = self._store.rows(f"from _verdicts where differs order by {names(seed.series)}")
        if conflicts and not on_conflict:
            lines = [f"{label}: {len(conflicts):,} series differ from those already in {name}.csv:"]
            for row in conflicts[:MAX_PER_CHECK]:
                series = ", ".join(f"{column} {row[column]}" for column in seed.series)
                lines.append(f"  {series}: {row['example']}")
            raise ImportFault("\n".join([*lines, "Give --replace to take the new figures, or --keep to keep the old."]))
        replaced = f"from _verdicts where if(differs, {on_conflict == 'replace'}, finer)"
        removed = self._changed_rows(f"""
            delete from "{name}" using ({replaced}) as gone where {same(seed.series, f'"{name}"', "gone")}
        """)
        extras = "".join(f", _old._extra{index}" for index in range(len(self._extras[name])))
        added = self._changed_rows(f"""
            insert into "{name}" by name
            select {", ".join(f'fresh."{column}"' for column in seed.columns)} {extras}
            from (from _new anti join "{name}" using ({names(seed.series)})) as fresh
            left join _old on {same(seed.key, "fresh", "_old")}
        """)
        if added:
            self.changed.add(name)
        parts = [f"{added:,} added" if added else "nothing new", f"{removed:,} replaced" if removed else ""]
        parts += [f"{len(conflicts):,} differing series left as they were"] if conflicts and not removed else []
        return ", ".join(filter(None, parts))

    def write(self, name: str, path: Path) -> None:
        seed = self._seeds[name]
        columns = {
            column.name: _as_text(column.name) if column.kind == "number" else f'"{column.name}"'
            for column in seed.columns.values()
        }
        selected = [*columns.values(), *(f"_extra{index}" for index in range(len(self._extras[name])))]
        order = ", ".join("length(area_code), area_code" if c == "area_code" else f'"{c}"' for c in seed.key)
        body = self._store.scratch / "body.csv"
        self._db.sql(f'select {", ".join(selected)} from "{name}" order by {order}').write_csv(str(body), header=False)
        header = pd.DataFrame(columns=[*columns, *self._extras[name]]).to_csv(index=False, lineterminator="\n")
        path.write_bytes(header.encode() + body.read_bytes())

    def _changed_rows(self, statement: str) -> int:
        return int(self._db.execute(statement).fetchall()[0][0])

    def _load(self, name: str) -> None:
        if name in self._extras:
            return
        seed = self._seeds[name]
        self._store.create(seed)
        self._extras[name] = []
        if path := self._files.get(name):
            count = load_file(self._store, seed, path, settings_for(name, self._properties))
            self._store.problems.stop_if_any()
            if count:
                self._load_extras(seed, path)
            if "area_code" in seed.areas:
                spell_out_codes(self._store, seed, "area_code")

    def _load_extras(self, seed: Seed, path: Path) -> None:
        text, _ = as_utf8(path, self._store.scratch / "utf8.csv")
        dialect = sniff_dialect(text, seed.columns)
        assert dialect is not None
        extras = [position for position, name in enumerate(dialect.header) if name and name not in seed.columns]
        if not extras:
            return
        with text.open("rb") as file:
            line = file.read(dialect.data_offset).decode("utf-8-sig").splitlines()[-1]
        self._extras[seed.name] = [split_line(line, dialect.separator)[position].strip() for position in extras]
        columns = [f"_extra{index}" for index in range(len(extras))]
        tables = [
            pa.table(
                [batch.lines, *(batch.columns[p].distinct.take(batch.columns[p].positions) for p in extras)],
                ["_line", *columns],
            )
            for batch in read_batches(text, dialect, path.name, Problems())
        ]
        self._db.register("_extras", pa.concat_tables(tables))
        self._db.execute(f"""
            create or replace table "{seed.name}" as
            select own.*, {", ".join(f"nullif({column}, '') as {column}" for column in columns)}
            from "{seed.name}" as own join _extras using (_line)
        """)


def _as_text(column: str) -> str:
    """Three decimals could be read as thousands, so a zero follows them."""
    return rf"""
        case when "{column}" = trunc("{column}") then "{column}"::bigint::text
        else regexp_replace("{column}"::text, '(\.\d{{3}})$', '\10') end
    """


def _compare(seed: Seed, values: list[str]) -> str:
    """One row per series in both `_old` and `_new`: whether they differ, how, and whether the new has finer ages."""
    series = names(seed.series)
    if seed.has_age_groups and values == ["population"]:
        # Counts in different age groups agree if they agree from each age on at which both start a group.
        def side(table: str) -> str:
            return f"""(
                select {series}, age_from, count(*) over (partition by {series}) as group_count,
                    sum(population) over (partition by {series} order by age_from desc nulls last) as onwards,
                    sum(population) over (partition by {series}) as total
                from {table} as own semi join _old using ({series})
            )"""

        return f"""
            select {series},
                bool_or(abs(old.onwards - new.onwards) > 0.01 or abs(old.total - new.total) > 0.01) as differs,
                any_value(new.group_count > old.group_count) as finer,
                arg_max(
                    printf('%,.10g people aged %d and over there, %,.10g here', old.onwards, age_from, new.onwards),
                    (abs(old.onwards - new.onwards), age_from)
                ) as example
            from {side("_old")} as old join {side("_new")} as new using ({series}, age_from)
            group by all
        """
    cases = [
        f"when abs(old.{c} - new.{c}) > {'0.01' if c == 'population' else f'1e-6 * (1 + abs(old.{c}))'} "
        f"then printf('{c} %,.10g there, %,.10g here', old.{c}, new.{c})"
        for c in values
    ]
    return f"""
        select {series}, count(example) > 0 as differs, false as finer, min(example) as example
        from (
            select {", ".join(f'coalesce(old."{c}", new."{c}") as "{c}"' for c in seed.series)},
                case when old.area_code is null or new.area_code is null then 'other age groups' {" ".join(cases)} end
                    as example
            from _old as old
            full join (from _new semi join _old using ({series})) as new on {same(seed.key, "old", "new")}
        )
        group by all
    """
