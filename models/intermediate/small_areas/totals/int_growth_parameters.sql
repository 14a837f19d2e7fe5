-- A backtest takes the parameters that were fitted without the parent that it is scoring, where there are such.
-- Elsewhere than where they were fitted, a code that was held out is another place's.
with parents as (
    select distinct
        projection_id,
        projections.holds_out_parent,
        members.parent_code,
        members.parent_code in (select area_code from {{ ref('stg_brazil_areas') }}) as is_in_brazil
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    where projections.has_intervals and projections.is_computed
),

candidates as (
    select *, parameters.fitted_on is null or parents.is_in_brazil as is_fitted_here
    from parents
    cross join {{ ref('growth_parameters') }} as parameters
    where parameters.held_out = 'none' or (holds_out_parent and is_fitted_here and parent_code = parameters.held_out)
)

select projection_id, parent_code, parameter, held_out, is_fitted_here, value
from candidates
qualify row_number() over (partition by projection_id, parent_code, parameter order by held_out = 'none') = 1
