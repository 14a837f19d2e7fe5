"""The user's projections and assumptions: each row is named by another, and each cell is one that its method reads."""

import csv
from collections.abc import Collection

from coorte.dataset.problems import shown, suggestion
from coorte.dataset.spans import STEP_YEARS, TOTALS_ONLY, Span, Spans
from coorte.dataset.store import Row, Store

_COHORTS = ("combination", "damped_cohort_ratio", "cohort_ratio")
_WITH_AGES = (*_COHORTS, "logistic_shares", "constant_shares", "scenario")
_SMALL_AREAS = (*_WITH_AGES, *TOTALS_ONLY)
_RESIDUAL = ("residual", "intercensal")
# By file, the columns that only some methods read.
READ_BY: dict[str, dict[str, Collection[str]]] = {
    "projections": {
        **dict.fromkeys(("base_reference", "country_horizon_year", "open_age", "female_share"), STEP_YEARS),
        **dict.fromkeys(("fertility", "mortality", "migration"), STEP_YEARS),
        **dict.fromkeys(("first_census", "output_step", "parent_reference", "parent_projection"), _SMALL_AREAS),
        **dict.fromkeys(("shrinkage", "births", "k_limit", "growth_limit", "birth_k_age"), _COHORTS),
        "parent_components": _WITH_AGES,
        "parent_level": TOTALS_ONLY,
        "backtest": [method for method in _SMALL_AREAS if method != "scenario"],
    },
    "fertility_assumptions": {
        "levels": ("levels", "machado", "logistic"),
        **dict.fromkeys(("path", "first_year"), ("machado", "logistic")),
        **dict.fromkeys(("last_year", "trend_year", "limit_year", "lowest_tfr", "highest_tfr"), ("logistic",)),
        "by_age_above": ("machado",),
    },
    "mortality_assumptions": {},
    "migration_assumptions": {
        **dict.fromkeys(("second_census", "share", "shares", "ages"), _RESIDUAL),
        "rates": ("rates",),
        "balances": ("balances",),
        "implied_by": ("implied",),
        "factors": (*_RESIDUAL, "rates", "balances", "implied"),
    },
}
# A column that is read only beside another, or only without it.
_NEEDS = {
    "mortality_assumptions": {
        "limit_e0_female": "limit_year",
        "limit_e0_male": "limit_year",
        "second_year": "first_year",
    },
    "fertility_assumptions": {"limit_year": "path"},
}
_OVERRIDDEN_BY = {"horizon_years": "horizon_year", "parent_reference": "parent_projection"}
# The files of named sets: the component and the column that name one, and the sets that the publications' tables give.
_SETS = {
    "fertility_levels": ("fertility", "levels", ("cedeplar", "cedeplar_first", "ibge2002", "ibge2013")),
    "fertility_paths": ("fertility", "path", ("cedeplar", "cedeplar_printed")),
    "mortality_levels": ("mortality", "levels", ("cedeplar", "ibge2013")),
    "migration_rates": ("migration", "rates", ("cedeplar",)),
    "migration_shares": ("migration", "shares", ("cedeplar",)),
    "migration_factors": ("migration", "factors", ("cedeplar",)),
    "migration_balances": ("migration", "balances", ("ibge2013", "fixed_date")),
    "international_migration": ("migration", "international", ("ibge2013",)),
}
_FIVE_YEAR_GROUPS = ("fertility_paths", "fertility_holds", "parity_weights", "pf_coefficients")


def check_assumptions(store: Store, spans: Spans) -> None:
    for span in spans.values():
        if not span.row["_shipped"]:
            _check_projection(store, spans, span)
    for component in ("fertility", "mortality", "migration"):
        if (name := f"{component}_assumptions") in store.seeds:
            _Component(store, spans, component, name).check()
    for name, column in (("projection_notes", "projection_id"), ("published_totals", "projection_id")):
        for row in store.own_rows(name):
            if row[column] not in spans:
                store.idle(name, row, f"{shown(row[column])} names no projection{suggestion(row[column], spans)}")
    _check_constants(store)
    cause = "has no effect: an earlier fit took the census's undercount for {parameter}; see parent_errors.csv"
    store.doubt("growth_parameters", "from growth_parameters where parameter like 'parent_error %'", cause)
    for name in _FIVE_YEAR_GROUPS:
        cause = "has no effect: age_from must start a five-year group of mothers, 15 to 45"
        store.doubt(name, f"from {name} where age_from % 5 > 0 or age_from not between 15 and 45", cause)
    for name, seed in store.seeds.items():
        if seed.shipped.parent.name == "published" and "state" in seed.key:
            cause = "has no effect: state {state!r} is no abbreviation of brazil_areas.csv"
            store.doubt(name, f"from {name} where state not in (select state from brazil_areas)", cause)


def _check_constants(store: Store) -> None:
    for row in store.own_rows("constants"):
        with store.seeds["constants"].shipped.open(encoding="utf-8") as file:
            known = [shipped["constant"] for shipped in csv.DictReader(file)]
        if (name := row["constant"]) not in known:
            store.idle("constants", row, f"{shown(name)} is no constant of Coorte's{suggestion(name, known)}")


def _check_projection(store: Store, spans: Spans, span: Span) -> None:
    row = span.row

    def ignored(column: str, cause: str) -> None:
        if row.get(column) not in (None, "no"):
            store.warn("projections", row, f"{column} has no effect: {cause}")

    reached = spans.reached_from(span.name)
    if all(other.obstacle for other in reached) and spans.is_users(span):
        store.warn("projections", row, f"{span.name} will be skipped: {span.obstacle}")
    for column, methods in READ_BY["projections"].items():
        # `backtest` is not inherited.
        if not any(_like(other.method) in methods for other in reached[: 1 if column == "backtest" else None]):
            ignored(column, f"the method {span.method} does not read it")
    for column, other in _OVERRIDDEN_BY.items():
        if row.get(other):
            ignored(column, f"{other} overrides it")
    if spans.setting(span.name, "base_year") != 0 or spans.setting(span.name, "base_reference"):
        ignored("reconciled_year", "it needs base_year 0 and no base_reference")
    if span.method == "scenario":
        ignored("first_census", "a scenario keeps the shares of the projection that it is based on")
    if span.obstacle:
        return
    if (row.get("country_horizon_year") or 9999) <= span.asked_year:
        ignored("country_horizon_year", f"it is not after the horizon, {span.asked_year}")
    if "parent_projection" in span.needs:
        ignored("parent_components", "the areas share the births and deaths of their parent_projection")
    elif (parent := spans.get(span.needs.get("parent_components", ""))) and not (
        parent.idleness
        or (parent.is_by_components and parent.source == span.source and parent.base_year <= span.base_year)
    ):
        ignored("parent_components", f"{parent.name} does not start from {span.source} by {span.base_year}")


def _like(method: str) -> str:
    """As in int_dated_projections, a method that is not listed reads what constant shares read."""
    return method if method in (*STEP_YEARS, *_SMALL_AREAS) else "constant_shares"


class _Component:
    """The assumptions about fertility, mortality or migration, and the sets that they name."""

    def __init__(self, store: Store, spans: Spans, component: str, file: str) -> None:
        self.store, self.spans, self.component, self.file = store, spans, component, file
        self.rows = {row[component]: row for row in store.rows(f"from {file}")}

    def users(self, assumption: str) -> list[Span]:
        spans = self.spans
        return [s for s in spans.values() if s.is_by_components and spans.setting(s.name, self.component) == assumption]

    def reads(self, row: Row, column: str) -> bool:
        return row["method"] in READ_BY[self.file].get(column, [row["method"]])

    def check(self) -> None:
        for row in self.store.own_rows("projections"):
            if (name := row.get(self.component)) and name not in self.rows:
                cause = f"{self.component} {shown(name)} is not in {self.file}.csv{suggestion(name, self.rows)}"
                self.store.warn("projections", row, f"{cause}, so the projection is skipped")
        for row in self.store.own_rows(self.file):
            self._check_assumption(row)
        for file, (component, column, published) in _SETS.items():
            if component == self.component and file in self.store.seeds:
                self._check_sets(file, column, published)
        if self.component == "fertility":
            self._check_holds()

    def _check_assumption(self, row: Row) -> None:
        if not (users := self.users(row[self.component])):
            cause = f"no projection by components has {shown(row[self.component])} as its {self.component}"
            self.store.idle(self.file, row, cause)
        causes = {
            column: f"the method {row['method']} does not read it" for column in row if not self.reads(row, column)
        }
        needs = {column: f"it needs {other}" for column, other in _NEEDS.get(self.file, {}).items() if not row[other]}
        if users and not any(self.spans.setting(span.name, "country_horizon_year") for span in users):
            needs["country_tfr"] = "it needs a projection with a country_horizon_year"
        for column, cause in (needs | causes).items():
            if row.get(column) is not None:
                self.store.warn(self.file, row, f"{column} has no effect: {cause}")

    def _check_sets(self, file: str, column: str, published: Collection[str]) -> None:
        rows = self.store.own_rows(file)
        known = {*published, *(row[column] for row in rows)}
        if column == "balances":
            known |= {row["source"] for row in self.store.rows("select distinct source from reference_indicators")}
        for row in self.store.own_rows(self.file):
            if (name := row[column]) and name not in known and self.reads(row, column):
                cause = f"{column} has no effect: {file}.csv has no set {shown(name)}{suggestion(name, known)}"
                self.store.warn(self.file, row, cause)
        for name in dict.fromkeys(row[column] for row in rows):
            naming = [row for row in self.rows.values() if row[column] == name and self.reads(row, column)]
            users = [span for row in naming for span in self.users(row[self.component])]
            for row in (row for row in rows if row[column] == name):
                if not users:
                    cause = f"no projection has an assumption of {self.file}.csv that reads the set {shown(name)}"
                    self.store.idle(file, row, cause)
                elif cause := self._out_of_reach(file, row, naming, users):
                    self.store.idle(file, row, cause)

    def _out_of_reach(self, file: str, row: Row, naming: list[Row], users: list[Span]) -> str:
        if (code := row.get("area_code")) and all(self.spans.coverage.areas[code]["level"] != s.level for s in users):
            return f"{users[0].name} reads only the rows of level {users[0].level}"
        last_year = max(self.spans.last_year(span) for span in users)
        if last_year and (row.get("period_start") or 0) >= last_year:
            return f"{users[0].name} ends in {last_year}"
        if file == "mortality_levels" and all(a["method"] != "levels" and a["first_year"] for a in naming):
            dates = {
                a[year] + (a["years_late"] or 0) for a in naming for year in ("first_year", "second_year") if a[year]
            }
            if row["year"] not in dates:
                listed = ", ".join(f"{date:g}" for date in sorted(dates))
                return f"the method {naming[0]['method']} reads only the levels of its tables' dates: {listed}"
        return ""

    def _check_holds(self) -> None:
        for row in self.store.own_rows("fertility_holds"):
            name = row["fertility"]
            if self.rows.get(name, {}).get("method") != "machado":
                cause = f"{shown(name)} is no assumption of {self.file}.csv with the method machado"
                self.store.idle("fertility_holds", row, cause)
            elif all(0 < self.spans.last_year(span) <= row["held_from_year"] for span in self.users(name)):
                cause = f"no projection with the fertility {shown(name)} goes beyond {row['held_from_year']}"
                self.store.idle("fertility_holds", row, cause)
