"""The expectations. An impossible value is an error and fails the run; an implausible one is a warning."""

from coorte.quality.checks import Check, Suite, finite, unique, within
from coorte.quality.indirect import INDIRECT_SUITES
from coorte.text.limits import AGE_LIMITS

COUNT = "A count of people or events cannot be negative."
PROBABILITY = "A probability lies between 0 and 1."
# A ratio of two sums that should be equal can pass 1 in its last digits.
ONE = 1 + 1e-12


def sums(name: str, table: str, cell: str, areas: str, more_children: str = "") -> Suite:
    """Compares each parent among `areas` with the sum of its children, in every `cell` that they have."""
    rows = f"""
        with children as (
            select projection_id, parent_code as area_code, {cell}, sum(population) as population
            from {areas} inner join marts.dim_area using (area_code)
            where parent_code is not null
            group by all
            {more_children}
        )
        select
            projection_id,
            area_code,
            abs(children.population - coalesce(parents.population, 0)) / greatest(children.population, 1) as gap
        from children left join {areas} as parents using (projection_id, area_code, {cell})
    """
    check = Check(
        f"{name}_to_parent",
        "error",
        f"children add up to their parent in each {cell}, within one part in a million",
        "Results are not rounded, so only floating-point error, which is far smaller, may separate the two.",
        "max(gap)",
        0,
        1e-6,
    )
    return Suite(name, table, (check,), rows=rows)


def steady(name: str, when: str, years: str) -> Check:
    return Check(
        name,
        "warning",
        f"no indicator jumps against its siblings' {when}",
        "People come and go gradually. A sudden step, given in percent, points to a wave of voter transfers, a purged "
        "roll, a hospital that starts to report or an epidemic, and is left out.",
        f"coalesce(arg_max(jump_pct, (abs(jump_pct), year)) filter (jump_pct is not null and {years}), 0)",
        0,
        0,
    )


# The findings name the indicator where a life table's name its source.
JUMPS = """
    select area_code, indicator as source, year, jump_pct, year >= coalesce(last_census_year - 2, 0) as is_recent
    from marts.fct_symptomatic_indicators inner join marts.dim_area using (area_code)
"""
# An area without women has no sex ratio, and is checked as if it had one woman.
INDICATORS = """
    select * replace (
        coalesce(sex_ratio, if(population > 0 and median_age is not null, 100 * greatest(population, 2), null))
            as sex_ratio
    )
    from marts.fct_indicators
"""
# fct_population is checked on what it is derived from: cells for the larger areas, and lists for the small ones.
CELLS = """(
    select projection_id, area_code, year, sex, age_from, population from intermediate.int_upper_populations
    union all
    select projection_id, area_code, year, sex, age_from, population from intermediate.int_component_populations
)"""
PYRAMIDS = f"""
    from {CELLS}
    union all
    select
        projection_id, area_code, year, sex, 0,
        if(list_count(shares) = len(shares) and isfinite(list_sum(shares)), list_min(shares) * scale, null)
    from intermediate.int_small_area_pyramids
"""
POSITIONS = range(1, AGE_LIMITS[1] // 5 + 2)
SMALL_AREAS_SUMMED = f"""
    union all
    select projection_id, parent_code, year, sex, age_from, shares[position] * people[position]
    from (
        select
            projection_id, dim_area.parent_code, year, sex, any_value(parent_people) as people,
            [{", ".join(f"sum(shares[{position}] * scale)" for position in POSITIONS)}] as shares
        from intermediate.int_small_area_pyramids inner join marts.dim_area using (area_code)
        group by all
    )
    inner join intermediate.int_age_groups on len(people) = groups
"""

SUITES = (
    Suite(
        "population",
        "fct_population",
        (
            finite("population_finite", ("population",), keys="projection_id area_code year sex age_from"),
            within("population_not_negative", "population", 0, None, reason=COUNT),
            unique("population_unique", "year", "sex", "age_from"),
        ),
        rows=PYRAMIDS,
    ),
    sums("population_sums", "fct_population", "year, sex, age_from", CELLS, SMALL_AREAS_SUMMED),
    Suite(
        "totals",
        "fct_population_totals",
        (
            finite("totals_finite", ("population",)),
            within("totals_not_negative", "population", 0, None, reason=COUNT),
            unique("totals_unique", "year"),
        ),
    ),
    sums("totals_sums", "fct_population_totals", "year", "marts.fct_population_totals"),
    Suite(
        "components",
        "fct_components",
        (
            finite("components_finite", ("population_start", "births", "deaths", "net_migrants", "population_end")),
            within("births_not_negative", "births", 0, None, reason=COUNT),
            within("deaths_not_negative", "deaths", 0, None, reason=COUNT),
            unique("components_unique", "period_start", "sex"),
        ),
    ),
    Suite(
        "life_tables",
        "fct_life_tables",
        (
            finite("life_tables_finite", ("qx",), ("mx", "lx", "person_years", "ex", "survival_ratio")),
            within("qx_is_probability", "qx", 0, ONE, reason=PROBABILITY),
            within("survival_is_probability", "survival_ratio", 0, ONE, reason=PROBABILITY),
            unique("life_tables_unique", "source_kind", "year", "sex", "age_from"),
        ),
        keys=("source", "area_code"),
    ),
    Suite(
        "sex_ratios",
        "fct_sex_ratios",
        (
            finite("sex_ratios_finite", optional=("sex_ratio",)),
            within("sex_ratios_not_negative", "sex_ratio", 0, None, reason="It is a ratio of two counts."),
            unique("sex_ratios_unique", "year", "age_from"),
        ),
        keys=("area_code",),
    ),
    Suite(
        "indicators",
        "fct_indicators",
        (
            finite(
                "indicators_finite",
                ("population",),
                ("growth_rate_pct", "sex_ratio", "total_dependency_ratio", "share_65_plus_pct", "median_age"),
            ),
            unique("indicators_unique", "year"),
            within(
                "sex_ratio_plausible",
                "sex_ratio",
                80,
                125,
                severity="warning",
                reason="Five of one sex to four of the other takes a prison, a mine or a building site, "
                "whose future a projection cannot know.",
            ),
            within(
                "growth_plausible",
                "growth_rate_pct",
                -5,
                7,
                severity="warning",
                reason="At 7% a year a population doubles in ten years, and at -5% it halves in fourteen. "
                "Such a pace seldom lasts, and often comes from a boundary change or a miscount.",
            ),
        ),
        rows=INDICATORS,
    ),
    Suite(
        "symptomatic_indicators",
        "fct_symptomatic_indicators",
        (
            steady("indicator_steady", "around or after the last census", "is_recent"),
            steady("indicator_was_steady", "in earlier years", "not is_recent"),
        ),
        keys=("source", "area_code"),
        rows=JUMPS,
    ),
    Suite(
        "estimates",
        "fct_estimate_contributions",
        (
            finite("estimates_finite", ("contribution_pct",), ("change_pct",)),
            Check(
                "indicator_within_cap",
                "warning",
                "no register alone strays a quarter from the forecast",
                "Such a change, given in percent, is more likely a fault in the register than a boom, and is cut back.",
                "coalesce(arg_max(100 * (exp(change_pct / 100) - 1), (abs(change_pct), year)) "
                "filter (is_limited and abs(change_pct) > 25), 0)",
                0,
                0,
            ),
        ),
        keys=("source", "area_code"),
        rows="select * exclude (source), indicator as source from marts.fct_estimate_contributions",
    ),
    Suite(
        "k_factors",
        "fct_k_factors",
        (
            finite("k_finite", ("k_applied",), ("k_raw", "k_shrunk", "shrinkage_weight")),
            within("k_not_negative", "k_applied", 0, None, reason="A negative K would make a cohort negative."),
            unique("k_unique", "sex", "age_from"),
            within(
                "k_plausible",
                "k_applied",
                0.5,
                2,
                severity="warning",
                reason="Outside this range a cohort halves or doubles against its parent's at every step, "
                "which points to a handful of people or a one-off event.",
            ),
        ),
    ),
    Suite(
        "households",
        "fct_households",
        (
            finite("households_finite", ("households",), ("people_per_household", "new_households", "upper_95")),
            within("households_not_negative", "households", 0, None, reason=COUNT),
            unique("households_unique", "year"),
            within(
                "household_size_plausible",
                "people_per_household",
                1.5,
                8,
                severity="warning",
                reason="Fewer or more people to a household take an institution, holiday homes or a miscount.",
            ),
        ),
        keys=("area_code",),
    ),
    Suite(
        "urban_population",
        "fct_urban_population",
        (
            finite("urban_finite", ("urban", "rural")),
            within("urban_is_a_part", "urban_pct", 0, 100 * ONE, reason="Urban and rural people add up to the total."),
            unique("urban_unique", "year"),
        ),
        keys=("area_code",),
    ),
    *INDIRECT_SUITES,
)
