{#
    A seed holds the rows of its CSV in this project, plus those of the file of the same name in the data set.
    coorte.dataset checks and merges the two and leaves Parquet files, which also spares dbt's row-by-row read of each
    seed. Seeds that someone adds, here or in a project that has this one as a package, are left to dbt.
#}

{% macro is_prepared(seed) %}
    {{ return(seed.resource_type == 'seed' and seed.package_name == 'coorte' and seed.config.column_types) }}
{% endmacro %}


{% macro prepared_seeds(seed) %}
    {# `coorte run` prepares the seeds itself, so that bad input stops it before anything is built. #}
    {% if env_var('COORTE_PREPARED_SEEDS', '') %}
        {{ return(env_var('COORTE_PREPARED_SEEDS')) }}
    {% endif %}
    {% if 'coorte.dataset.dbt_plugin' not in (target.plugins or []) | map(attribute='module') | list %}
        {{ exceptions.raise_compiler_error(
            'Coorte reads its data through a plugin. Install the Python package coorte, and add to this target in '
            ~ 'profiles.yml:\n  plugins:\n    - module: coorte.dataset.dbt_plugin'
        ) }}
    {% endif %}
    {% set request = tojson({
        'invocation': invocation_id,
        'root': invocation_args_dict.project_dir | string,
        'package': none if project_name == 'coorte' else seed.root_path,
        'data': var('coorte_data', none),
        'settings': {'horizon': var('coorte_horizon', none), 'release': var('coorte_release', none)},
    }) %}
    {% set answer = run_query("select coorte_prepared_seeds('" ~ request | replace("'", "''") ~ "')") %}
    {% set prepared = fromjson(answer.rows[0][0]) %}
    {% if prepared.error %}
        {{ exceptions.raise_compiler_error(prepared.error) }}
    {% endif %}
    {{ return(prepared.folder) }}
{% endmacro %}


{% macro load_seed(seed, folder) -%}
    {# read_parquet takes a pattern, in which brackets make a special character literal. #}
    {% set literal = folder | replace("[", "[[]") | replace("*", "[*]") | replace("?", "[?]") | replace("'", "''") %}
    create or replace table {{ seed.relation_name }} as from read_parquet('{{ literal }}/{{ seed.name }}.parquet')
{%- endmacro %}


{% materialization seed, adapter='duckdb' %}
    {% if not coorte.is_prepared(model) %}
        {{ return(dbt.materialization_seed_default()) }}
    {% endif %}
    {% set folder = coorte.prepared_seeds(model) %}
    {% set existing = load_cached_relation(this) %}
    {% call statement('main', auto_begin=false) %}
        {% if existing and existing.is_view %}drop view {{ existing }};{% endif %}
        {{ coorte.load_seed(model, folder) }}
    {% endcall %}
    {# dbt expects rows for `dbt seed --show`. #}
    {% set sample = run_query('from ' ~ this ~ ' limit 10') if invocation_args_dict.get('show') else none %}
    {% do store_result('agate_table', response='OK', agate_table=sample) %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}


{# dbt ignores a package's materializations. It then loads the shipped rows alone, and this hook replaces them. #}
{% macro reload_seed() %}
    {% if execute and is_prepared(model) %}{{ load_seed(model, prepared_seeds(model)) }}{% endif %}
{% endmacro %}


{#
    `dbt run` loads no seeds by itself, so it would fail on a new warehouse or silently reuse another data set. A whole
    `coorte run` loads them here too, which is quicker than a node for each.
#}
{% macro load_seeds_before_run() %}
    {% set excluded = invocation_args_dict.get('exclude_resource_types', []) %}
    {% set left_to_us = env_var('COORTE_IS_DRAFT', '') and 'seed' in excluded %}
    {% if execute and (flags.WHICH == 'run' or left_to_us) and builds_coorte() %}
        {% set seeds = [] %}
        {% for node in graph.nodes.values() if is_prepared(node) %}{% do seeds.append(node) %}{% endfor %}
        {% set folder = prepared_seeds(seeds[0]) %}
        {% for seed in seeds %}
            create schema if not exists {{ adapter.quote(seed.database) }}.{{ adapter.quote(seed.schema) }};
            {{ load_seed(seed, folder) }};
        {% endfor %}
    {% endif %}
{% endmacro %}
