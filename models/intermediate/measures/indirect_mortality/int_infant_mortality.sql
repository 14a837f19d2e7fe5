with estimates as (
    select * from {{ ref('int_child_mortality_levels') }} where family = 'west' and probability_of_dying > 0
),

-- IBGE (2002): q(3) and q(5) have dates of their own, and each series is first interpolated to a census's. That takes a
-- later census or survey, so the last has no estimate.
series as (
    select area_code, child_age, julian(reference_date) as year, ln(probability_of_dying) as ln_dying
    from estimates
    where child_age in (3, 5)
),

wanted as (
    select area_code, year, child_age, julian(reference_date) + round(years_before * 365.25) as census_day
    from estimates
    where child_age in (3, 5)
    qualify census_day <= max(julian(reference_date)) over (partition by area_code, child_age)
),

interpolated as (
    {{ interpolate('wanted', 'series', ['area_code', 'child_age'], ['ln_dying'], at='census_day') }}
),

at_census as (
    select
        area_code,
        year,
        max(ln_dying) filter (where child_age = 3) as q3,
        max(ln_dying) filter (where child_age = 5) as q5
    from interpolated
    group by all
    having count(*) = 2
),

probabilities as (
    select
        'regression' as method,
        at_census.area_code,
        at_census.year,
        exp(line.a + line.b3 * at_census.q3 + line.b5 * at_census.q5) as probability_of_dying,
        100 * (exp(at_census.q3 - line.q3_intercept - line.q3_slope * at_census.q5) - 1) as misfit_pct
    from at_census
    cross join {{ ref('int_infant_regression') }} as line
    union all
    -- CEDEPLAR: the West table's, at the level of child survival.
    select
        'west',
        area_code,
        year,
        tables.probability_of_dying,
        arg_max(estimates.misfit_pct, abs(estimates.misfit_pct))
    from (
        select area_code, year, weighted_avg(qx, if(sex = 'male', {{ usual_sex_ratio_at_birth() }}, 1))
        from {{ ref('int_child_survival_probabilities') }}
        where source = 'child_survival' and age_from = 0
        group by all
    ) as tables (area_code, year, probability_of_dying)
    inner join estimates using (area_code, year)
    where estimates.child_age in (2, 3, 5)
    group by all
),

registered as (
    select area_code, year, sum(deaths) / nullif(sum(population), 0) as mx
    from {{ ref('int_census_deaths') }}
    where age_to = 0
    group by all
    having count(*) = 2
)

select
    probabilities.*,
    -- The registered death rate over the estimate's. Coale and Demeny give the years lived by infants who die.
    registered.mx * (1 - (1 - least(0.046 + 2.94 * probability_of_dying, 0.34)) * probability_of_dying)
    / probability_of_dying as completeness
from probabilities
left join registered using (area_code, year)
