-- A projection that matches official totals grows as the one that it is based on, and is not explained again.
with projections as (
    select projection_id, horizon_year
    from {{ ref('int_small_area_projections') }}
    where is_published and not match_official
),

members as (
    select members.*
    from {{ ref('int_members') }} as members
    inner join projections using (projection_id)
    where members.year = projections.horizon_year
),

-- The effect of a pair of features is shared equally between them.
effects as (
    select
        projection_id,
        parent_code,
        area_code,
        base_year,
        base_population,
        fitted_years,
        fade_years,
        sides.driver,
        any_value(score) filter (where feature = other_feature) as score,
        sum(effect) / 2 as effect
    from {{ ref('int_growth_effects') }}
    cross join unnest([feature, other_feature]) as sides (driver)
    semi join projections using (projection_id)
    group by all
),

-- A feature matters by how far the area stands from its parent's mean.
centred as (
    select
        projection_id,
        effects.area_code,
        effects.base_year,
        effects.driver,
        effects.score,
        {{ faded_years('projections.horizon_year - effects.base_year') }} * (
            effects.effect - sum(effects.effect * effects.base_population) over siblings
            / nullif(sum(effects.base_population) over siblings, 0)
        ) as log_effect
    from effects
    inner join projections using (projection_id)
    window siblings as (partition by projection_id, effects.parent_code, effects.driver)
)

-- A member counts by its weight in the combination. The regression's part is told by feature.
select
    projection_id,
    area_code,
    centred.base_year,
    centred.driver,
    centred.score,
    centred.log_effect * coalesce(members.regression_part, 1) as log_effect
from centred
left join members using (projection_id, area_code)
union all
select
    projection_id,
    area_code,
    base_year,
    unnest(['lin_exp', 'csp_vsg', 'cohort_ratio']),
    null,
    unnest([carried_on + member_weight * lin_exp, member_weight * csp_vsg, member_weight * cohort_ratio])
from members
union all
select projection_id, area_code, base_year, 'steep_fall', null, given_back from members where given_back > 0
union all
select projection_id, effects.area_code, effects.base_year, 'indicators', null, effects.effect
from {{ ref('int_indicator_effects') }} as effects
semi join projections using (projection_id)
where effects.purpose = 'projection' and effects.year = effects.end_year
