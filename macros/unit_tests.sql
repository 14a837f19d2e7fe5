{#
    dbt compares a unit test's rows exactly. Worked numbers are written to six decimals, so doubles are rounded to six.
    Under dbt's own name, with no `duckdb__`, this applies to our tests in a host project too, and not to the host's.
    Their inputs name the package, as in ref('coorte', 'stg_areas'), because a host may have a model of the same name.
#}
{% macro get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) -%}
    {% for side, rows in [('actual', main_sql), ('expected', expected_fixture_sql)] %}
        select
            {% for name in expected_column_names %}
                if(
                    typeof({{ name }}) = 'DOUBLE',
                    (round(try_cast({{ name }} as double), 6) + 0)::text,
                    {{ name }}::text
                ) as {{ name }},
            {% endfor %}
            '{{ side }}' as actual_or_expected
        from ({{ rows }})
        {{ 'union all' if loop.first }}
    {% endfor %}
{%- endmacro %}
