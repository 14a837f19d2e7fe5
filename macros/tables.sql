{#
    dbt builds a table under another name, renames it and drops a backup. DuckDB's DDL is transactional, so dropping
    and creating in one transaction is as safe, and saves three statements for each model.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set existing = load_cached_relation(this) %}
    {% set target = this.incorporate(type='table') %}
    {% set language = model['language'] %}

    {{ run_hooks(pre_hooks) }}
    {% if existing is not none %}
        {% call statement('drop') %}drop {{ existing.type }} {{ existing }}{% endcall %}
        {# A Python model writes through a cursor of its own, which would still see the old table. #}
        {% if language == 'python' %}{% do adapter.commit() %}{% endif %}
    {% endif %}
    {% call statement('main', language=language) -%}
        {{ create_table_as(false, target, compiled_code, language) }}
    {%- endcall %}
    {{ run_hooks(post_hooks) }}
    {% if config.get('contract').enforced and config.persist_relation_docs() and config.persist_column_docs() %}
        {# The contract has checked these columns; persist_docs would look them up in the catalog twice more. #}
        {% call statement('comments') %}
            comment on table {{ target }} is {{ duckdb_escape_comment(model.description) }};
            {% for column in model.columns.values() %}
                comment on column {{ target }}.{{ adapter.quote(column.name) }}
                is {{ duckdb_escape_comment(column.description) }};
            {% endfor %}
        {% endcall %}
    {% else %}
        {% do persist_docs(target, model) %}
    {% endif %}
    {% do adapter.commit() %}

    {{ return({'relations': [target]}) }}
{% endmaterialization %}
