"""Checks of the files of births, deaths and moves, against one another."""

from coorte.dataset.store import Row, Store, same

_ACROSS_LEVELS = """
    select flows.*, origins.level as _from, destinations.level as _to
    from fixed_date_migrants as flows
    inner join areas as origins on flows.origin_code = origins.area_code
    inner join areas as destinations on flows.destination_code = destinations.area_code
    where origins.level != destinations.level
"""


def check_vital(store: Store) -> None:
    def reject(name: str, condition: str, cause: str) -> None:
        store.reject(name, f"from {name} where {condition}", cause)

    _check_external_deaths(store)
    cause = "the origin is a {_from} and the destination a {_to}; a flow joins areas of one level"
    store.reject("fixed_date_migrants", _ACROSS_LEVELS, cause)
    cause = "children_surviving {children_surviving:,.10g} is more than children_ever_born {children_ever_born:,.10g}"
    reject("children_ever_born", "children_surviving > children_ever_born", cause)
    cause = "stillbirths are estimated from the children who have died, so children_surviving is needed"
    reject("children_ever_born", "includes_stillbirths = 'yes' and children_surviving is null", cause)
    cause = "year must be that of a census, and census.csv has none in {year}"
    for name in ("death_completeness", "intercensal_migrants"):
        reject(name, "year not in (select year(reference_date) from census)", cause)
    cause = "the ages must be whole groups of the life table: 0, 1-4, 5-9 and so on"
    reject("death_completeness", "(age_from > 1 and age_from % 5 > 0) or (age_to > 0 and age_to % 5 < 4)", cause)
    cause = "ages {first_age} to {last_age} hold fewer than three of the points 5, 10, 15..."
    reject("growth_balance_ages", "last_age // 5 - (greatest(first_age, 5) + 4) // 5 < 2", cause)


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
