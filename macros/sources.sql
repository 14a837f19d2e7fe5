{# The year in a source's name (`ibge2018`), which says which revision is newer and what it could have known. #}
{% macro vintage(source) -%}
    coalesce(try_cast(regexp_extract({{ source }}, '(19|20)\d\d') as integer), 0)
{%- endmacro %}


{# A published table with its states' abbreviations turned into the data set's codes. #}
{% macro published(table) -%}
    (select * exclude (state) from {{ table }} inner join {{ ref('stg_brazil_areas') }} using (state))
{%- endmacro %}


{# The rows of a user's seed, and the published rows that they do not replace. Both have the seed's columns, in order. #}
{% macro user_or_published(seed, keys) -%}
    select * from {{ seed }}
    union all
    select published_rows.*
    from published_rows
    anti join {{ seed }} as user_rows using ({{ keys }})
{%- endmacro %}


{#
    For `qualify`: keeps one source in each partition. `wanted` is a source's name, `newest`, or null for the oldest,
    which is the nearest to what an old publication knew.
#}
{% macro one_source(source, wanted, partition) -%}
    dense_rank() over (
        partition by {{ partition }}
        order by if({{ wanted }} = 'newest', -1, 1) * {{ vintage(source) }}, {{ source }}
    ) = 1
{%- endmacro %}


{# For `order by`: the rows of `table` nearest to `year`; of two as near, the newer source, then the earlier year. #}
{% macro nearest_first(table, year) -%}
    abs({{ table }}.year - ({{ year }})) asc,
    {{ vintage(table ~ '.source') }} desc,
    {{ table }}.source asc,
    {{ table }}.year asc
{%- endmacro %}


{# For a join: a named source, or any of the data set's own when the choice is left to one_source. #}
{% macro source_matches(table, wanted) -%}
    if(coalesce({{ wanted }}, 'newest') = 'newest', {{ table }}.is_reference, {{ table }}.source = {{ wanted }})
{%- endmacro %}
