with reconciled as (
    select * from {{ ref('int_reconciled_census') }}
),

counted as (
    select
        census.area_code,
        census.year,
        census.sex,
        least(census.age_from, reconciled.open_age) as age_from,
        sum(census.population) as population
    from {{ ref('int_census_midyear') }} as census
    inner join reconciled using (area_code, year, sex)
    where reconciled.age_from = 0
    group by all
),

-- The estimates are of men. Women's follow from the expected sex ratio.
estimates as (
    select
        *,
        unnest(['male', 'female']) as sex,
        unnest([1, 100 / expected_sex_ratio]) as per_man
    from {{ ref('int_reconciliation_estimates') }}
)

select
    reconciled.area_code,
    reconciled.year,
    reconciled.sex,
    reconciled.age_from,
    {{ age_to('reconciled.age_from', 'reconciled.open_age') }} as age_to,
    counted.population as counted_population,
    reconciled.population as reconciled_population,
    reconciled.population / nullif(counted.population, 0) as adjustment_factor,
    estimates.previous_year,
    estimates.next_year,
    estimates.expected_sex_ratio,
    {%- for sex in ['men', 'women'] %}{% for origin in ['projected', 'counted', 'back_projected'] %}
        estimates.{{ sex }}_{{ origin }} * estimates.per_man as from_{{ sex }}_{{ origin }},
    {%- endfor %}{% endfor %}
    estimates.chosen_estimates
from reconciled
inner join counted using (area_code, year, sex, age_from)
left join estimates using (area_code, year, sex, age_from)
