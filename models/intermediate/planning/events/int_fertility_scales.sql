{% for code, model in {'parent_code': 'int_parent_events', 'area_code': 'int_small_area_events'}.items() %}
    select
        projection_id,
        parent_code,
        {{ code }} as area_code,
        period_start,
        coalesce(sum(births) / nullif(max(births_at_rates), 0), 1) as scale
    from {{ ref(model) }}
    group by all
    {{ 'union all' if not loop.last }}
{% endfor %}
order by area_code, projection_id, period_start
