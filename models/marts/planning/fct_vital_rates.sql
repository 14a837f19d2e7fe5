with fertility as (
    select
        projection_id,
        area_code,
        period_start,
        period_end,
        sum(asfr * (age_to + 1 - age_from)) as tfr,
        weighted_avg((age_from + age_to + 1) / 2, asfr) as mean_age_at_childbearing
    from {{ ref('fct_fertility_rates') }}
    group by all
),

mortality as (
    select
        projection_id as components_id,
        area_code,
        period_start,
        any_value(ex) filter (where sex = 'female') as e0_female,
        any_value(ex) filter (where sex = 'male') as e0_male,
        any_value(1000 * qx) filter (where sex = 'female' and age_to = 0) as imr_female_per_1000,
        any_value(1000 * qx) filter (where sex = 'male' and age_to = 0) as imr_male_per_1000
    from {{ ref('int_projected_life_tables') }}
    where age_from = 0
    group by all
),

-- A projection of small areas has the life tables of the components that it takes its deaths from.
sources as (
    select
        fertility.*,
        coalesce(parents.components_id, projection_id) as components_id
    from fertility
    left join (select distinct projection_id, components_id from {{ ref('int_parent_events') }}) as parents
        using (projection_id)
)

select * exclude (components_id)
from sources
left join mortality using (components_id, area_code, period_start)
order by projection_id, area_code, period_start
