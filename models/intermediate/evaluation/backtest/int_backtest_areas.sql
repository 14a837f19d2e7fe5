-- An area is scored if its boundaries held through the three censuses and it has siblings to be told apart from.
with backtests as (
    select distinct level, first_census, base_year, target_year from {{ ref('int_backtests') }}
),

growth as (
    select * from {{ ref('int_census_growth') }}
),

-- A later revision adds those whom the census missed.
revised as (
    select area_code, year, sum(population) as population
    from {{ ref('int_revised_censuses') }}
    where is_correction
    group by all
),

-- The level just under the top: Brazil's five regions.
regions as (
    select ancestors.area_code, regions.name as region
    from {{ ref('int_area_ancestors') }} as ancestors
    inner join {{ ref('stg_areas') }} as regions on ancestors.ancestor_code = regions.area_code
    where regions.depth = 1 and ancestors.distance > 0
)

select
    backtests.base_year,
    backtests.target_year,
    onward.area_code,
    onward.parent_code,
    onward.second_population * dates.to_midyear as observed,
    observed * revised.population / sum(observed) over siblings as raised,
    classes.size_class,
    regions.region,
    case
        {% for bound, name in [
            (-30, 'under -30%'), (-20, '-30% to -20%'), (-10, '-20% to -10%'), (0, '-10% to 0%'), (20, '0% to 20%'),
            (50, '20% to 50%')
        ] %}
            when 100 * leading_up.second_population < {{ 100 + bound }} * leading_up.first_population then '{{ name }}'
        {% endfor %}
        else '50% or more'
    end as past_growth,
    coalesce(
        onward.boundary_status = 'unchanged' and leading_up.boundary_status = 'unchanged'
        and count(*) over (partition by backtests.base_year, backtests.target_year, onward.parent_code) > 1,
        false
    ) as is_scored
from backtests
inner join growth as onward
    on
        backtests.level = onward.level
        and backtests.base_year = onward.first_year
        and backtests.target_year = onward.second_year
inner join {{ ref('int_census_dates') }} as dates
    on onward.area_code = dates.area_code and backtests.target_year = dates.year
left join growth as leading_up
    on
        onward.area_code = leading_up.area_code
        and backtests.first_census = leading_up.first_year
        and backtests.base_year = leading_up.second_year
left join revised on onward.parent_code = revised.area_code and backtests.target_year = revised.year
left join regions on onward.area_code = regions.area_code
asof inner join {{ ref('size_classes') }} as classes on onward.first_population >= classes.population_from
window siblings as (partition by backtests.first_census, backtests.base_year, backtests.target_year, onward.parent_code)
qualify row_number() over (
        partition by backtests.base_year, backtests.target_year, onward.area_code order by backtests.first_census desc
    ) = 1
