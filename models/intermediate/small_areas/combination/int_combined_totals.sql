with weights as (
    select
        projection_id,
        members.parent_code,
        area_code,
        members.base_year,
        year,
        members.household_population,
        members.household_population * coalesce(coverage.coverage_factor, 1) as forecast,
        forecast * exp(coalesce(effects.effect, 0)) as weight
    from {{ ref('int_members') }} as members
    left join {{ ref('int_census_coverage') }} as coverage using (projection_id, area_code)
    left join (select * from {{ ref('int_indicator_effects') }} where purpose = 'projection') as effects
        using (projection_id, area_code, year)
)

select
    projection_id,
    area_code,
    weights.base_year,
    year,
    weights.weight,
    coalesce(children.child_factors, [1, 1, 1]) as child_factors,
    sum(weights.household_population) over siblings
    * ({{ share_among('weights.weight', 'siblings') }} - {{ share_among('weights.forecast', 'siblings') }})
        as people_added
from weights
left join {{ ref('int_child_factors') }} as children using (projection_id, area_code, year)
window siblings as (partition by projection_id, weights.parent_code, year)
