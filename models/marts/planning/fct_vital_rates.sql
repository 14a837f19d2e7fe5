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
    select * rename (projection_id as components_id) from {{ ref('int_component_mortality') }}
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
