-- A row takes each setting that it leaves empty from the row that it is based on.
{% set settings = [
    'method', 'level', 'parent_level', 'first_census', 'base_year', 'base_reference', 'country_horizon_year',
    'open_age', 'female_share', 'output_step', 'fertility', 'mortality', 'migration', 'shrinkage', 'births', 'k_limit',
    'match_official', 'parent_components', 'reconciled_year', 'growth_limit', 'birth_k_age',
] %}
{# Either of these two settings overrides both of the row that it is based on. #}
{% set alternatives = [['horizon_year', 'horizon_years'], ['parent_reference', 'parent_projection']] %}

with recursive projections as (
    select * from {{ ref('projections') }}
),

lineage as (
    select projection_id, projection_id as ancestor_id, 0 as distance from projections
    union all
    select lineage.projection_id, projections.based_on as ancestor_id, lineage.distance + 1 as distance
    from lineage
    inner join projections on lineage.ancestor_id = projections.projection_id
    where projections.based_on is not null
),

abroad as (
    select count(*) = 0 as is_abroad from {{ ref('stg_brazil_areas') }}
),

-- Abroad, a Brazilian row cannot have the revision that it names. Rows that would add up to that revision leave it and
-- its dates behind, and run from the data set's own last censuses.
displaced as (
    select lineage.projection_id
    from lineage
    inner join projections on lineage.ancestor_id = projections.projection_id
    cross join abroad
    where abroad.is_abroad and coalesce(projections.parent_reference, projections.parent_projection) is not null
    group by lineage.projection_id
    having arg_min_null(
            projections.country = 'brazil' and projections.parent_projection is null
            and projections.parent_reference not in (select source from {{ ref('reference_projections') }}),
            lineage.distance
        )
),

ancestors as (
    select
        lineage.*,
        projections.* exclude (projection_id) replace (
            {% for setting in ['first_census', 'base_year', 'horizon_year', 'parent_reference'] %}
                if(projections.country = 'brazil' and displaced.projection_id is not null, null, {{ setting }})
                    as {{ setting }}{{ ',' if not loop.last }}
            {% endfor %}
        ),
        coalesce(abroad.is_abroad and projections.country = 'brazil', false) as is_foreign
    from lineage
    inner join projections on lineage.ancestor_id = projections.projection_id
    left join displaced on lineage.projection_id = displaced.projection_id
    cross join abroad
)

select
    projection_id,
    {% for setting in settings %}
        arg_min({{ setting }}, distance) as {{ setting }},
    {% endfor %}
    {% for pair in alternatives %}
        {% for setting in pair %}
            arg_min_null({{ setting }}, distance)
            filter (where coalesce({{ pair[0] }}::text, {{ pair[1] }}::text) is not null) as {{ setting }},
        {% endfor %}
    {% endfor %}
    arg_max(based_on, distance) filter (where method = 'scenario') as scenario_of,
    arg_min_null(backtest, distance) as backtest,
    arg_min_null(description, distance) as description,
    arg_min(is_foreign, distance) as is_foreign,
    list(ancestor_id order by distance) as ancestor_ids
from ancestors
group by projection_id
