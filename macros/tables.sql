{#
    dbt builds a relation under another name, renames it and drops a backup. DuckDB's DDL is transactional, so dropping
    and creating in one transaction is as safe, and saves three statements for each model.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% do coorte.start_in_place() %}
    {% call statement('main', language=model.language) -%}
        {{ create_table_as(false, this.incorporate(type='table'), compiled_code, model.language) }}
    {%- endcall %}
    {{ return(coorte.finish_in_place('table')) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% do coorte.start_in_place() %}
    {% call statement('main') %}{{ create_view_as(this.incorporate(type='view'), compiled_code) }}{% endcall %}
    {{ return(coorte.finish_in_place('view')) }}
{% endmaterialization %}


{% macro start_in_place() %}
    {% set existing = load_cached_relation(this) %}
    {{ run_hooks(pre_hooks) }}
    {% if existing is not none %}
        {% call statement('drop') %}drop {{ existing.type }} {{ existing }}{% endcall %}
        {# A Python model writes through a cursor of its own, which would still see the old table. #}
        {% if model.language == 'python' %}{% do adapter.commit() %}{% endif %}
    {% endif %}
{% endmacro %}


{% macro finish_in_place(kind) %}
    {% set built = this.incorporate(type=kind) %}
    {{ run_hooks(post_hooks) }}
    {% if config.get('contract').enforced and config.persist_relation_docs() and config.persist_column_docs() %}
        {# The contract has checked these columns; persist_docs would look them up in the catalog twice more. #}
        {% call statement('comments') %}
            comment on {{ kind }} {{ built }} is {{ duckdb_escape_comment(model.description) }};
            {% for column in model.columns.values() %}
                comment on column {{ built }}.{{ adapter.quote(column.name) }}
                is {{ duckdb_escape_comment(column.description) }};
            {% endfor %}
        {% endcall %}
    {% else %}
        {% do persist_docs(built, model) %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [built]}) }}
{% endmacro %}
