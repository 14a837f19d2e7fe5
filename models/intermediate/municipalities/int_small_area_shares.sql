{{ config(materialized='view') }}

with members as not materialized (
    select projection_id as shares_id, area_code, parent_code from {{ ref('int_small_area_members') }}
),

-- Between steps an area's share of each cell of its parent moves linearly, so every year adds up to the parent.
-- A scenario has the shares of the projection that it is based on, and a parent of its own.
shares as (
    select parents.*, area_code, (parents.year - period_start) / 5 as elapsed, shares_at_start, shares_at_end
    from (select *, projection_id as shares_id from {{ ref('int_cohort_ratios_projected') }}) as steps
    inner join members using (shares_id, area_code)
    inner join {{ ref('int_parent_pyramids') }} as parents using (shares_id, parent_code, period_start, sex)
    where not parents.is_raked
    union all
    select parents.*, area_code, 0, raked.shares as shares_at_start, raked.shares as shares_at_end
    from (select *, projection_id as shares_id from {{ ref('int_combination_raked') }}) as raked
    inner join members using (shares_id, area_code)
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
