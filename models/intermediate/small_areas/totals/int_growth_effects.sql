{{ config(materialized='view') }}

-- The regression joins a combination only where it was fitted.
with parameters as (
    select *, parameter as term from {{ ref('int_growth_parameters') }}
)

select
    projection_id,
    projections.totals_from,
    parent_code,
    terms.area_code,
    projections.base_year,
    terms.people as base_population,
    spans.fitted_years,
    spans.fade_years,
    terms.term,
    terms.feature,
    terms.other_feature,
    terms.score,
    case
        when parameters.is_fitted_here or not projections.is_combination
            then terms.score * coalesce(parameters.value, 0)
        else 0
    end as effect
from {{ ref('int_small_area_projections') }} as projections
inner join {{ ref('int_growth_settings') }} as spans using (projection_id)
inner join {{ ref('int_growth_terms') }} as terms using (parent_code)
semi join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
left join parameters using (projection_id, parent_code, term)
where
    projections.first_census = terms.first_year and projections.base_year = terms.second_year
    and (spans.is_fitted_here or not projections.is_combination)
