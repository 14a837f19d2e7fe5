{{ config(materialized='view') }}

-- Ratio-correlation: what one indicator says of ln(population / forecast), and how far it can be trusted.
select
    changes.* exclude (noise, decades, level, trend),
    parameters.register,
    parameters.information,
    parameters.widening_power,
    pow(parameters.spread * {{ by_decade('changes.year - changes.base_year') }}, 2) as usual_variance,
    usual_variance / (usual_variance + changes.noise) as reliability,
    parameters.change * changes.change + parameters.level * changes.level + parameters.trend * changes.trend as signal
from {{ ref('int_indicator_changes') }} as changes
inner join {{ ref('int_indicator_parameters') }} as parameters using (projection_id, parent_code, indicator)
