{# What differs when this project is a package of another, the host. dbt then ignores every `duckdb__` macro here. #}

{% macro duckdb__generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}


{% macro duckdb__generate_database_name(custom_database_name, node) -%}
    {%- set is_discarded = node and 'working' in node.config.tags and env_var('COORTE_IS_DRAFT', '') -%}
    {{ 'working' if is_discarded else custom_database_name or target.database }}
{%- endmacro %}


{% macro builds_coorte() %}
    {% for id in selected_resources if id.startswith('model.coorte.') %}{{ return(true) }}{% endfor %}
    {{ return(false) }}
{% endmacro %}


{# dbt looks for a package's `ref` in the host first, so a host's seed `births` would stand in for ours unnoticed. #}
{% macro refuse_namesakes() %}
    {% if execute and project_name != 'coorte' %}
        {% for id in selected_resources if id.startswith('model.coorte.') %}
            {% for parent in graph.nodes[id].depends_on.nodes if parent.split('.')[1] != 'coorte' %}
                {% set name = parent.split('.')[2] %}
                {% if 'model.coorte.' ~ name in graph.nodes or 'seed.coorte.' ~ name in graph.nodes %}
                    {{ exceptions.raise_compiler_error(
                        id ~ ' would read ' ~ parent ~ " in place of Coorte's " ~ name ~ '. Add to dbt_project.yml:\n'
                        ~ '  flags:\n    require_ref_searches_node_package_before_root: true'
                    ) }}
                {% endif %}
            {% endfor %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro portable(relation) -%}
    {{ relation | replace('"' ~ target.database ~ '".', '') }}
{%- endmacro %}
