{{ config(materialized='view') }}

-- `offset 0` has DuckDB make these joins first. The rows then keep the order of the areas, which the marts inherit.
with
{% for name, model in {'steps': 'int_cohort_ratios_projected', 'raked': 'int_combination_raked'}.items() %}
    {{ name }} as (
        select projected.* exclude (projection_id), projection_id as shares_id, members.parent_code
        from {{ ref(model) }} as projected
        inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
        offset 0 -- noqa: AM09
    ),
{% endfor %}

-- Between steps an area's share of each cell of its parent moves linearly, so every year adds up to the parent.
-- A scenario has the shares of the projection that it is based on, and a parent of its own.
shares as (
    select
        parents.*, steps.area_code, (parents.year - period_start) / 5 as elapsed, steps.shares_at_start,
        steps.shares_at_end
    from steps
    inner join {{ ref('int_parent_pyramids') }} as parents using (shares_id, parent_code, period_start, sex)
    where not parents.is_raked
    union all
    select parents.*, raked.area_code, 0, raked.shares as shares_at_start, raked.shares as shares_at_end
    from raked
    inner join {{ ref('int_parent_pyramids') }} as parents using (shares_id, parent_code, year, sex)
)

-- Where that parent has another open age, the oldest share that both have stands for the rest.
select
    * exclude (shares_id, period_start) replace (
        {% for shares in ['shares_at_start', 'shares_at_end'] %}
            case len({{ shares }})
                when len(parent_people) then {{ shares }}
                else list_resize({{ shares }}, len(parent_people), {{ shares }}[-1])
            end as {{ shares }}{{ ',' if not loop.last }}
        {% endfor %}
    )
from shares
