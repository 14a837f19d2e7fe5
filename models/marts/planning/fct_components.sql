{{ config(materialized='view') }}

{% set keys = 'projection_id, area_code, period_start, period_end, sex' %}

with shared_out as (
    select
        {{ keys }},
        case sex when 'female' then own.female_start else own.male_start end as population_start,
        parents.births * own.share_of_births as births,
        parents.deaths * case sex when 'female' then own.share_of_female_deaths else own.share_of_male_deaths end
            as deaths,
        case sex when 'female' then own.female_end else own.male_end end as population_end
    from {{ portable(ref('int_small_area_events')) }} as own
    inner join {{ portable(ref('int_parent_events')) }} as parents using (projection_id, parent_code, period_start)
    union all
    select * from {{ portable(ref('int_rolled_events')) }}
)

select {{ keys }}, population_start, births, deaths, net_migrants, population_end
from {{ portable(ref('int_component_events')) }}
union all
-- A method for small areas projects people, not moves: its migrants are whatever births and deaths leave unexplained.
select {{ keys }}, population_start, births, deaths, population_end - population_start - births + deaths, population_end
from shared_out
