"""A state with three towns, and a revision made here by a plain loop, with known births, deaths and migrants."""

import numpy as np
import tiny

TFR, MIGRATION, BASE, HORIZON = 1.8, 0.004, 2020, 2045
SHARES = {"a": 0.1, "b": 0.3, "d": 0.6}
PATTERN = {row["age_from"]: row["asfr"] for row in tiny.fertility_rates(BASE, TFR)}


def mx(age):
    return 0.015 if age == 0 else 0.0005 + 4e-5 * np.exp(0.09 * (age + 2.5))


def revision():
    """By year: people by sex and five-year group, and the births, deaths and net migrants of the year that follows."""
    ages = np.arange(91)
    survival = np.exp(-np.array([mx(age if age == 0 else max(age // 5 * 5, 1)) for age in ages]))
    asfr = np.array([PATTERN.get(age // 5 * 5, 0) for age in ages])
    people, years = np.tile(10_000 * np.exp(-((ages / 62) ** 4)), (2, 1)), {}
    for year in range(BASE, HORIZON + 1):
        births = people[0] @ asfr
        alive = people * survival
        closed = np.c_[births * np.array([1, 1.05]) / 2.05 * 0.987, alive[:, :-2], alive[:, -2:].sum(axis=1)]
        migrants = closed * MIGRATION * (ages < 45)
        groups = np.add.reduceat(people, np.arange(0, 91, 5), axis=1)
        years[year] = groups, births, people.sum() + births - closed.sum(), migrants.sum()
        people = closed + migrants
    return years


def files(**others):
    years = revision()

    def people(year, share=1, open_age=90):
        def cell(sex, age):
            groups = years[year][0][tiny.SEXES.index(sex)]
            return share * (groups[age // 5 :].sum() if age == open_age else groups[age // 5])

        return cell

    return {
        "areas": tiny.areas(*SHARES),
        "census": [
            row
            for town, share in SHARES.items()
            for year in (2010, BASE)
            for row in tiny.census(town, year, people(BASE, share * (0.9 if (town, year) == ("a", 2010) else 1), 80))
        ],
        "reference_projections": tiny.reference(years, people, open_age=90),
        "life_tables": tiny.life_table(BASE, mx, open_age=90),
        "fertility_rates": tiny.fertility_rates(BASE, TFR),
    } | others
