select
    projection_id,
    parent_code,
    {% for name in ['fitted_years', 'fade_years', 'widening_power', 'sex_power', 'fertility_power'] %}
        any_value(value) filter (where parameter = '{{ name }}') as {{ name }},
    {% endfor %}
    -- A fit replaces every coefficient, so any of them says where the model comes from.
    any_value(held_out) filter (where parameter = 'growth') as held_out,
    any_value(is_fitted_here) filter (where parameter = 'growth') as is_fitted_here
from {{ ref('int_growth_parameters') }}
group by projection_id, parent_code
