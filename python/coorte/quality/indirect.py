"""Warnings on indirect estimates. Each estimate is judged alone, so `source` spells out which one it is."""

from coorte.quality.checks import Check, Suite, within

KEYS = ("source", "area_code")
# For queries of the results and the findings: whether a row is about one of these expectations.
IS_INDIRECT = "starts_with(expectation, 'indirect_')"

COMPLETENESS = """
    select *, concat_ws(' ', method, nullif(first_year, second_year), second_year, sex, causes) as source
    from marts.fct_death_completeness
"""
# Mortality falls, so a table over two years later bounds an estimate on one side only, as does an earlier one.
# Life expectancy is taken to gain at least a quarter of a year each year.
MORTALITY = """
    select
        area_code,
        concat_ws(' ', source, year, sex) as source,
        case when reference_year > year + 2 then 1 when reference_year < year - 2 then -1 else 0 end as side,
        e0 - reference_e0 + if(side = 0, 0, 0.25 * (reference_year - year)) as any_gap,
        imr_per_1000 / reference_imr_per_1000 as any_ratio,
        if(side * any_gap < 0, null, any_gap) as e0_less_published,
        if(side * (1 - any_ratio) < 0, null, any_ratio) as imr_over_published
    from marts.fct_mortality_estimates as estimates
    where estimates.source != 'registered_deaths'
"""
FERTILITY = """
    select *, concat_ws(' ', method, year) as source, tfr / reference_tfr as tfr_over_published
    from marts.fct_fertility_estimates
    where method not in ('registered', 'reported')
"""


def fits(name: str, limit: float, reason: str) -> Check:
    return Check(name, "warning", f"misfit_pct is at most {limit:g}", reason, "max(abs(misfit_pct))", 0, limit)


INDIRECT_SUITES = (
    Suite(
        "death_completeness",
        "fct_death_completeness",
        (
            within(
                "indirect_completeness_plausible",
                "completeness",
                0.5,
                1,
                severity="warning",
                reason="No register holds more deaths than happened: above 1, the method has read migration or a "
                "change of coverage as registration. Below a half, the correction outweighs the register.",
            ),
            fits("indirect_completeness_fits", 10, "Beyond it, the choice of ages decides the estimate."),
        ),
        KEYS,
        COMPLETENESS,
    ),
    Suite(
        "infant_mortality",
        "fct_infant_mortality_estimates",
        (fits("indirect_infant_mortality_fits", 25, "Beyond it, the mothers' answers follow no one model table."),),
        KEYS,
        "select *, concat_ws(' ', method, year) as source from marts.fct_infant_mortality_estimates",
    ),
    Suite(
        "mortality_estimates",
        "fct_mortality_estimates",
        (
            within(
                "indirect_e0_plausible",
                "e0_less_published",
                -2,
                2,
                severity="warning",
                reason="Two years of life expectancy are what Brazil gained in about six, around 2005.",
            ),
            within(
                "indirect_imr_plausible",
                "imr_over_published",
                0.67,
                1.5,
                severity="warning",
                reason="Infants' deaths are missed more often than adults', whose correction may be all that they get.",
            ),
        ),
        KEYS,
        MORTALITY,
    ),
    Suite(
        "fertility_estimates",
        "fct_fertility_estimates",
        (
            fits(
                "indirect_fertility_fits",
                20,
                "Beyond it, fertility changed too fast for the method, or was misreported.",
            ),
            within(
                "indirect_tfr_plausible",
                "tfr_over_published",
                0.8,
                1.2,
                severity="warning",
                reason="A fifth is more than a census omits of its children, or a fair register of its births.",
            ),
        ),
        KEYS,
        FERTILITY,
    ),
)
