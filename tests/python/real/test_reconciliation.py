import pytest


def test_the_adjustment_of_2000_is_the_documented_one(brazil):
    """IBGE publishes 2.1%; docs/methods/census-evaluation.md accounts for the difference."""
    [(factor,)] = brazil.sql("""
        select sum(reconciled_population) / sum(counted_population)
        from fct_census_reconciliation where area_code = '0' and year = 2000
    """).fetchall()
    assert factor == pytest.approx(1.033, abs=0.001)


def test_states_add_up_to_the_country(brazil):
    gaps = brazil.sql("""
        select sum(if(area_code = '0', -population, population))
        from intermediate.int_reconciled_census where year = 2000 group by sex, age_from having count(*) = 28
    """).fetchall()
    assert [gap for (gap,) in gaps] == pytest.approx([0] * 34, abs=1e-4)


def test_factors_follow_ibges_by_age_and_sex(brazil):
    [(correlation,)] = brazil.sql("""
        with theirs as (
            select area_code, year, sex, least(age_from, 80) as age_from, sum(population) as population
            from seeds.reference_projections
            where source = 'ibge2013' and area_code = '0' and year = 2000 group by all
        )
        select corr(adjustment_factor, population / counted_population)
        from fct_census_reconciliation join theirs using (area_code, year, sex, age_from) where age_from < 70
    """).fetchall()
    assert correlation > 0.9
