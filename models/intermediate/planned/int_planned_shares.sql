{{ config(materialized='view') }}

select
    unplanned.* replace (
        {% for shares in ['shares_at_start', 'shares_at_end'] %}
            case when applied.shares is null then unplanned.{{ shares }} else applied.shares end
                as {{ shares }}{{ ',' if not loop.last }}
        {% endfor %}
    )
from {{ ref('int_unplanned_shares') }} as unplanned
left join {{ ref('int_changes_applied') }} as applied using (projection_id, area_code, year, sex)
