{% macro vintage(source) -%}
    coalesce(try_cast(regexp_extract({{ source }}, '(19|20)\d\d') as integer), 0)
{%- endmacro %}


{% macro published(table) -%}
    (select * exclude (state) from {{ table }} inner join {{ ref('stg_brazil_areas') }} using (state))
{%- endmacro %}


{% macro user_or_published(seed, keys) -%}
    select * from {{ seed }}
    union all
    select published_rows.*
    from published_rows
    anti join {{ seed }} as user_rows using ({{ keys }})
{%- endmacro %}


{% macro one_source(source, wanted, partition) -%}
    dense_rank() over (
        partition by {{ partition }}
        order by if({{ wanted }} = 'newest', -1, 1) * {{ vintage(source) }}, {{ source }}
    ) = 1
{%- endmacro %}


{% macro nearest_first(table, year) -%}
    abs({{ table }}.year - ({{ year }})) asc,
    {{ vintage(table ~ '.source') }} desc,
    {{ table }}.source asc,
    {{ table }}.year asc
{%- endmacro %}


{% macro source_matches(table, wanted) -%}
    if(coalesce({{ wanted }}, 'newest') = 'newest', {{ table }}.is_reference, {{ table }}.source = {{ wanted }})
{%- endmacro %}
