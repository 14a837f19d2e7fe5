"""What is published: which places, of which release, in which language."""

from typing import Any

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.export.filters import Areas
from coorte.export.groups import Groups, Key
from coorte.publication.words import Words
from coorte.schemas import has_table

RELEASE = """
    select
        release_name, release_date, name as dataset, is_synthetic, coorte_version,
        base_year, horizon_year, last_backtested_year
    from dim_dataset, dim_projection where projection_id = 'current'
"""
# The areas that have figures. In the order of `lineage`, each is followed by those inside it.
TREE = """
    create temp table tree as
    with recursive lineages as (
        select area_code, [area_code] as lineage from dim_area where parent_code is null
        union all
        select areas.area_code, lineage || [areas.area_code]
        from dim_area as areas inner join lineages on areas.parent_code = lineages.area_code
    )
    select
        area_code, areas.name, areas.level, areas.parent_code, lineage,
        coalesce(parents.abbreviation, parents.name) as parent, parents.level as parent_level,
        areas.level = (select level from dim_projection where projection_id = 'current') as is_small
    from dim_area as areas
    inner join lineages using (area_code)
    left join dim_area as parents on areas.parent_code = parents.area_code
    where areas.area_code in (select area_code from fct_population_totals where projection_id = 'current')
"""
# A place is a row of the tables, and `members` has the small areas that it sums. The groups that lie wholly inside the
# subject are places too, but of one table alone. `siblings` share a parent with a small area of the subject.
PLACES = """
    create temp table places as
    with all_groups as (
        select "grouping", group_code as code, group_name as name, "grouping" as level, list(area_code) as codes
        from dim_group_area semi join tree using (area_code)
        group by all
        having bool_and(area_code in (from chosen))
    ),
    areas as (
        select ancestor as area_code, list(area_code) as codes
        from (select area_code, unnest(lineage) as ancestor from tree where is_small)
        where ancestor in (from chosen)
        group by all
    )
    select row_number() over (order by not is_listed, lineage nulls first, level, code)::integer as place, *
    from (
        select area_code as code, name, level, parent, lineage, is_small, codes, true as is_listed
        from tree inner join areas using (area_code)
        union all by name
        select *, false as is_small, ["grouping", code] = $group::varchar[] as is_listed from all_groups
        where is_listed or (len($group::varchar[]) = 0 and (select count(*) from chosen) > 1)
    )
"""
MEMBERS = """
    create temp table members as
    select place, unnest(codes) as area_code, len(codes) as size from places where is_listed;
    create temp table own as from tree semi join members using (area_code);
    create temp table siblings as from tree semi join own using (parent_code) where is_small
"""
KINDS = """
    select
        count(*) as count,
        if(min(level) in ('municipality', 'district'), min(level), 'other') as kind,
        if(min(parent_level) in ('state', 'municipality', 'country'), min(parent_level), 'whole') as parent_kind,
        count(distinct parent_code) as parent_count
    from own
"""


class Subject:
    """Leaves the temporary tables `places`, `members`, `own` and `siblings` on the connection."""

    def __init__(
        self, connection: DuckDBPyConnection, language: str | None, area: str | None, group: str | None
    ) -> None:
        self.connection = connection
        if not has_table(connection, "marts", "population_whole"):
            raise CoorteError(
                "this warehouse is of an earlier version, and has no whole numbers (population_whole): build it again"
                " with `coorte run`, or take its unrounded figures with `coorte export`"
            )
        built = self.rows("select status, reason from dim_projection where projection_id = 'current'")
        if not built or built[0]["status"] != "built":
            reason = built[0]["reason"] if built else "it was not asked for"
            raise CoorteError(f"only the projection current is published, and this warehouse lacks it: {reason}")
        connection.execute(TREE)
        if not self.rows("from tree where is_small limit 1") or not self.rows("from population_whole limit 1"):
            raise CoorteError("current has no small areas by sex and age in this warehouse: use `coorte export`")

        codes, key = _choose(connection, area, group)
        connection.execute("create temp table chosen as select unnest(?::varchar[])", [sorted(codes)])
        connection.execute(PLACES, {"group": list(key or ())})
        connection.execute(MEMBERS)
        [kinds], [self.release] = self.rows(KINDS), self.rows(RELEASE)
        if not kinds["count"]:
            raise CoorteError(f"{area or group!r} has no figures in current: the last census does not count it")
        self.count: int = kinds["count"]
        """Of small areas."""
        self.has_many_parents: bool = kinds["parent_count"] > 1
        self.base_year: int = self.release["base_year"]
        self.horizon: int = self.release["horizon_year"]
        self.tested: int = self.release["last_backtested_year"] or self.base_year
        """Later years are beyond any backtest."""
        self.is_synthetic: bool = self.release["is_synthetic"]
        self.tops = self.rows("""
            from places where is_listed and code not in (
                select area_code from tree where parent_code in (select code from places where "grouping" is null)
            )
            qualify "grouping" is not null or count("grouping") over () = 0
            order by place
        """)
        """The places that no other holds: one, unless the data set has several roots."""

        # The readers' language does not depend on the computer that publishes.
        self.words = Words(language or ("pt" if self.rows("from staging.stg_brazil_areas limit 1") else "en"))
        self.say = self.words.say
        names = [self.say("word." + _form(top), **top) for top in self.tops]
        self.name = self.words.format_field(names, "") if len(names) <= 3 else self.release["dataset"]
        self.words.fields |= self.release | {
            "subject": self.name,
            "town": self.say(f"one.{kinds['kind']}"),
            "towns": self.say(f"many.{kinds['kind']}"),
            "state": self.say(f"one.{kinds['parent_kind']}"),
            "tested": self.tested,
            "span": self.tested - self.base_year,
        }
        self.words.fields["release"] = self.say("word.release" if self.release["release_name"] else "word.unnamed")
        self.untested = self.say("word.untested" if self.tested > self.base_year else "word.never_tested")

    def rows(self, query: str) -> list[dict[str, Any]]:
        result = self.connection.execute(query)
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def _choose(connection: DuckDBPyConnection, area: str | None, group: str | None) -> tuple[set[str], Key | None]:
    """The areas, and the group if they are one. An area wins over a group of the same name."""
    tree, groups = Areas(connection), Groups(connection)
    if area is not None and not tree.candidates(area) and groups.candidates(area):
        group = area
    if group is not None:
        [key] = groups.chosen((), [group], None)
        return groups.members([key]), key
    return (set(tree.levels) if area is None else tree.within([tree.find(area)])), None


def _form(place: dict[str, Any]) -> str:
    return "group" if place["grouping"] else "town" if place["is_small"] else "area"
