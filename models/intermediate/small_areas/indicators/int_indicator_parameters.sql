-- As int_growth_parameters chooses: only where they were fitted, and for a backtest without the parent that it scores.
with parents as (
    select
        projection_id,
        settings.parent_code,
        settings.widening_power,
        projections.holds_out_parent,
        settings.parent_code in (select area_code from {{ ref('stg_brazil_areas') }}) as is_in_brazil
    from {{ ref('int_growth_settings') }} as settings
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where projections.is_combination
)

select parents.projection_id, parents.parent_code, parents.widening_power, parameters.* exclude (fitted_on)
from parents
cross join {{ ref('indicator_parameters') }} as parameters
where
    (parameters.fitted_on is null or parents.is_in_brazil)
    and parameters.held_out in ('none', if(parents.holds_out_parent, parents.parent_code, 'none'))
qualify row_number() over (
        partition by parents.projection_id, parents.parent_code, parameters.indicator
        order by parameters.held_out = 'none'
    ) = 1
