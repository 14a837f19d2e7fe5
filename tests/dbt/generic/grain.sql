{#
    One row for each combination of `columns`, none of them null.
    Give it a `name`: dbt's own is so long that the compiled file's path nears the limit of Windows.
#}
{% test grain(model, columns) %}
    select {{ columns | reject('eq', 'age_from') | join(', ') }}, count(*) as row_count
    from {{ model }}
    -- Marking each age as a bit is five times quicker than a group for each row.
    group by {{ columns | reject('eq', 'age_from') | join(', ') }}{{ ', age_from >> 6' if 'age_from' in columns }}
    having
        count(*) > {{ 'bit_count(bit_or(1::ubigint << (age_from & 63)::ubigint))' if 'age_from' in columns else 1 }}
        or bool_or({{ columns | join(' is null or ') }} is null)
{% endtest %}
