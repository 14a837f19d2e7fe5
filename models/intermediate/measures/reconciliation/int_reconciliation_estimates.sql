{% set origins = ['projected', 'counted', 'back_projected'] %}
with cohorts as (
    select cohorts.* replace (coalesce(cohorts.projected, children.projected) as projected)
    from {{ ref('int_reconciliation_cohorts') }} as cohorts
    left join {{ ref('int_reconciliation_children') }} as children using (area_code, year, sex, age_from)
),

estimates as (
    select
        men.area_code,
        men.year,
        men.previous_year,
        men.next_year,
        men.age_from,
        men.open_age,
        women.counted as women_in_census,
        nullif(if(men.age_from = men.open_age, expected.open_group_ratio, expected.closed_group_ratio), 0)
            as expected_sex_ratio,
        men.projected as men_projected,
        men.counted as men_counted,
        men.back_projected as men_back_projected,
        women.projected * expected_sex_ratio / 100 as women_projected,
        women.counted * expected_sex_ratio / 100 as women_counted,
        women.back_projected * expected_sex_ratio / 100 as women_back_projected
    from cohorts as men
    inner join cohorts as women using (area_code, year, age_from)
    left join {{ ref('int_expected_sex_ratios') }} as expected using (area_code, year, age_from)
    where men.sex = 'male' and women.sex = 'female'
),

rules as (
    select * from {{ ref('reconciliation_rules') }}
),

-- An estimate that cannot be made has no weight.
weighted as (
    select
        estimates.area_code,
        estimates.year,
        estimates.age_from,
        unnest([
                {%- for sex in ['men', 'women'] %}{% for origin in origins %}{% set name = sex ~ '_' ~ origin %}
                { 'estimate': '{{ name }}', 'men': estimates.{{ name }}, 'weight': rules.{{ name }} },
            {%- endfor %}{% endfor %}
        ], recursive := true)
    from estimates
    inner join rules on estimates.age_from between rules.age_from and coalesce(rules.age_to, estimates.age_from)
    where
        estimates.expected_sex_ratio is not null
        and coalesce(
            rules.census_year = estimates.year,
            not exists (select 1 from rules as own where own.census_year = estimates.year)
        )
),

chosen as (
    select
        area_code,
        year,
        age_from,
        string_agg(estimate, ', ' order by estimate) as chosen_estimates,
        sum(men * weight) / sum(weight) as men
    from weighted
    where weight > 0 and men is not null
    group by all
)

select
    estimates.*,
    chosen.chosen_estimates,
    coalesce(chosen.men, estimates.men_counted) as reconciled_men,
    coalesce(100 * chosen.men / estimates.expected_sex_ratio, estimates.women_in_census) as reconciled_women
from estimates
left join chosen using (area_code, year, age_from)
