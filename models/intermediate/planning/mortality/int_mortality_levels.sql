with registered as (
    select * from {{ ref('int_area_deaths') }}
),

shares as (
    select * from {{ ref('int_death_shares') }}
),

parents as (
    select * from {{ ref('int_parent_deaths') }}
),

areas as (
    select distinct projection_id, parent_code, area_code from shares
),

figures as (
    select * from registered inner join areas using (projection_id, area_code)
),

with_shares as (
    {{ interpolate('figures', 'shares', ['projection_id', 'area_code'], ['share']) }}
),

parent_years as (
    select projection_id, parent_code, year, source, sum(share) as coverage, sum(deaths) as all_deaths
    from with_shares
    group by projection_id, parent_code, year, source
    -- Sources count differently, so in each year a parent has the one that covers most of it.
    qualify row_number() over (partition by projection_id, parent_code, year order by coverage desc, source asc) = 1
),

by_life_table as (
    {{ interpolate('parent_years', 'parents', ['projection_id', 'parent_code'], ['parent_deaths']) }}
),

-- An area is set against its siblings, so that what they share cancels. If most lack a figure, against the life table.
expected as (
    select
        own.*,
        own.share * by_life_table.parent_deaths as by_table,
        if(years.coverage > 0.5, own.share / years.coverage * years.all_deaths, by_table) as expected
    from with_shares as own
    inner join parent_years as years using (projection_id, parent_code, year)
    left join by_life_table using (projection_id, parent_code, year)
    where own.source is not distinct from years.source and expected > 0
),

-- A disaster, or a year in which the register failed, is no level.
ordinary as (
    select *, expected * median(deaths / expected) over nearby as usual
    from expected
    window nearby as (partition by projection_id, area_code order by year rows between 2 preceding and 2 following)
    qualify
        count(*) over nearby < 3
        or abs(deaths - usual)
        <= {{ constant('odd_deaths_deviations') }}
        * sqrt(greatest(usual, 1) + pow({{ constant('odd_deaths_noise') }} * usual, 2))
),

weighted as (
    select
        *,
        pow(
            {{ constant('death_year_weight') }},
            row_number() over (partition by projection_id, area_code order by year desc) - 1
        ) as weight
    from ordinary
),

summed as (
    select
        projection_id,
        area_code,
        max(year) as last_year,
        sum(weight * deaths) as registered_deaths,
        sum(weight * expected) as expected_deaths,
        sum(weight * by_table) as life_table_deaths
    from weighted
    group by all
),

levels as (
    select
        *,
        (registered_deaths + {{ constant('mortality_prior_deaths') }})
        / (expected_deaths + {{ constant('mortality_prior_deaths') }}) as ratio,
        sum(expected_deaths) over siblings / sum(life_table_deaths) over siblings as parent_completeness
    from areas
    left join summed using (projection_id, area_code)
    window siblings as (partition by projection_id, parent_code)
),

-- Few deaths mean long lives or a poor register. They are believed only where the parent's register misses hardly any.
judged as (
    select
        *,
        ratio * parent_completeness as completeness,
        parent_completeness >= {{ constant('whole_register') }}
        and avg((ratio is not null)::integer) over (partition by projection_id, parent_code) > 0.5 as is_parent_whole
    from levels
)

select
    *,
    {{ clamp('coalesce(ratio, 1)', constant('lowest_mortality_level'), constant('highest_mortality_level')) }}
        as mortality_level,
    case
        when ratio is null then 'no usable year in the register of deaths'
        when completeness is null then 'no life table of the revision to check the register against'
        when parent_completeness < {{ constant('complete_register') }}
            then 'the register of its parent looks incomplete'
        when completeness < {{ constant('lowest_death_ratio') }} then 'its register looks incomplete'
        when registered_deaths < {{ constant('e0_fewest_deaths') }} then 'too few registered deaths'
        when completeness < {{ constant('complete_register') }} and not is_parent_whole
            then 'its register may be incomplete'
        when completeness > {{ constant('highest_death_ratio') }} then 'more deaths than its people can explain'
    end as e0_reason
from judged
order by projection_id, area_code
