"""Checks of the files of births, deaths and moves, against one another."""

from coorte.dataset.store import Row, Store, same


def check_vital(store: Store) -> None:
    _check_external_deaths(store)
    _check_flows(store)
    store.reject(
        "children_ever_born",
        "from children_ever_born where children_surviving > children_ever_born",
        lambda row: (
            f"children_surviving {row['children_surviving']:,.10g} is more than "
            f"children_ever_born {row['children_ever_born']:,.10g}"
        ),
    )
    store.reject(
        "children_ever_born",
        "from children_ever_born where includes_stillbirths = 'yes' and children_surviving is null",
        lambda _: "stillbirths are estimated from the children who have died, so children_surviving is needed",
    )
    for name in ("death_completeness", "intercensal_migrants"):
        store.reject(
            name,
            f"from {name} where year not in (select year(reference_date) from census)",
            lambda row: f"year must be that of a census, and census.csv has none in {row['year']}",
        )
    store.reject(
        "death_completeness",
        "from death_completeness where (age_from > 1 and age_from % 5 > 0) or (age_to > 0 and age_to % 5 < 4)",
        lambda _: "the ages must be whole groups of the life table: 0, 1-4, 5-9 and so on",
    )
    store.reject(
        "growth_balance_ages",
        "from growth_balance_ages where last_age // 5 - (greatest(first_age, 5) + 4) // 5 < 2",
        lambda row: f"ages {row['first_age']} to {row['last_age']} hold fewer than three of the points 5, 10, 15...",
    )


def _check_external_deaths(store: Store) -> None:
    def cause(row: Row) -> str:
        if row["_all_deaths"] is None:
            return "deaths.csv has no row with this area, year, sex and age group"
        return (
            f"{row['deaths']:,.10g} external deaths are more than the {row['_all_deaths']:,.10g} deaths "
            f"of all causes in deaths.csv, row {row['_deaths_line']}"
        )

    query = f"""
        select violent.*, deaths.deaths as _all_deaths, deaths._line as _deaths_line
        from external_deaths as violent
        left join deaths on {same(("area_code", "year", "sex", "age_from", "age_to"), "violent", "deaths")}
        where deaths.deaths is null or violent.deaths > deaths.deaths
    """
    store.reject("external_deaths", query, cause)


def _check_flows(store: Store) -> None:
    query = """
        select flows.*, origins.level as _from, destinations.level as _to
        from fixed_date_migrants as flows
        inner join areas as origins on flows.origin_code = origins.area_code
        inner join areas as destinations on flows.destination_code = destinations.area_code
        where origins.level != destinations.level
    """
    store.reject(
        "fixed_date_migrants",
        query,
        lambda row: (
            f"the origin is a {row['_from']} and the destination a {row['_to']}; a flow joins areas of one level"
        ),
    )
