{# One row for each combination of `columns`, none of them null. #}
{% test grain(model, columns) %}
    select {{ columns | reject('eq', 'age_from') | join(', ') }}, count(*) as row_count
    from {{ model }}
    {% if 'age_from' in columns %}
        -- Marking each age as a bit is five times quicker than a group for each row. A null marks none.
        group by {{ columns | reject('eq', 'age_from') | join(', ') }}, age_from >> 6
        having count(*) > coalesce(bit_count(bit_or(1::ubigint << (age_from & 63)::ubigint)), 0)
    {% else %}
        group by all
        having count(*) > 1
    {% endif %}
    or {{ columns | reject('eq', 'age_from') | join(' is null or ') }} is null
{% endtest %}
