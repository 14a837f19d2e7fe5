{#
    A seed holds the rows of its CSV in this project, plus those of the file of the same name in the data set
    (COORTE_DATA, or the demo). coorte.dataset checks and merges the two and leaves Parquet files, which also spares
    dbt's row-by-row read of each seed.
#}

{% macro prepared_seeds() %}
    {# `coorte run` prepares the seeds itself, so that bad input stops it before anything is built. #}
    {% if env_var('COORTE_PREPARED_SEEDS', '') %}
        {{ return(env_var('COORTE_PREPARED_SEEDS')) }}
    {% endif %}
    {% set prepared = fromjson(run_query('select coorte_prepared_seeds()').rows[0][0]) %}
    {% if prepared.error %}
        {{ exceptions.raise_compiler_error(prepared.error) }}
    {% endif %}
    {{ return(prepared.folder) }}
{% endmacro %}


{% macro seed_file(folder, name) -%}
    {# read_parquet takes a pattern, in which brackets make a special character literal. #}
    {% set literal = folder | replace("[", "[[]") | replace("*", "[*]") | replace("?", "[?]") | replace("'", "''") %}
    read_parquet('{{ literal }}/{{ name }}.parquet')
{%- endmacro %}


{% materialization seed, adapter='duckdb' %}
    {% set folder = prepared_seeds() %}
    {% set existing = load_cached_relation(this) %}
    {% call statement('main', auto_begin=false) %}
        {% if existing and existing.is_view %}drop view {{ existing }};{% endif %}
        create or replace table {{ this }} as select * from {{ seed_file(folder, model.name) }}
    {% endcall %}
    {# dbt expects rows for `dbt seed --show`. #}
    {% set sample = run_query('from ' ~ this ~ ' limit 10') if invocation_args_dict.get('show') else none %}
    {% do store_result('agate_table', response='OK', agate_table=sample) %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}


{# `dbt run` loads no seeds by itself, so it would fail on a new warehouse or silently reuse another data set. #}
{% macro load_seeds_before_run() %}
    {% if execute and flags.WHICH == 'run' %}
        {% set folder = prepared_seeds() %}
        {% for seed in graph.nodes.values() if seed.resource_type == 'seed' %}
            create schema if not exists {{ seed.schema }};
            create or replace table {{ seed.relation_name }} as select * from {{ seed_file(folder, seed.name) }};
        {% endfor %}
    {% endif %}
{% endmacro %}
