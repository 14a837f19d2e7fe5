-- Births since the census against those that the cohorts imply, both per head and against the five years before it.
with series as (
    select
        projection_id,
        base_year,
        parent_code,
        area_code,
        unnest(years) as year,
        unnest(expected) as expected,
        unnest(steadied) as steadied
    from {{ ref('int_indicators_steadied') }}
    semi join (
        select * from {{ ref('int_indicator_contributions') }} where purpose = 'projection' and indicator = 'births'
    ) as used using (projection_id, base_year, area_code, indicator)
),

births as (
    select series.*, effects.effect
    from series
    left join (select * from {{ ref('int_indicator_effects') }} where purpose = 'projection') as effects
        using (projection_id, base_year, area_code, year)
    where year > base_year - 5
),

registered as (
    select
        *,
        -- A year's births are the middle of ages 0-4 two years later.
        year + 2 as counted_in,
        steadied / expected / exp(effect)
        * sum(expected) filter (where year <= base_year) over area
        / sum(steadied) filter (where year <= base_year) over area as births_index
    from births
    window area as (partition by projection_id, area_code)
    qualify births_index is not null
),

parents as (
    select projection_id, parent_code, year, sex, {{ by_age('population') }} as people
    from {{ ref('int_parent_populations') }} as cells
    semi join (select projection_id, max(counted_in) + 5 as last_year from registered group by all) as wanted
        on cells.projection_id = wanted.projection_id and cells.year < wanted.last_year
    where is_step
    group by all
),

steps as (
    select
        projection_id,
        area_code,
        sex,
        unnest([period_start, period_start + 5]) as year,
        unnest([shares_at_start, shares_at_end]) as shares
    from {{ ref('int_cohort_ratios_projected') }} as projected
    semi join (select distinct projection_id, year as period_start from parents) as wanted
        using (projection_id, period_start)
),

children as (
    select
        projection_id,
        area_code,
        year,
        sum(shares[1] * people[1]) / nullif(sum(list_dot_product(shares, people)), 0) as child_share,
        child_share / nullif(arg_min(child_share, year) over (partition by projection_id, area_code), 0) as child_index
    from steps
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    inner join parents using (projection_id, parent_code, year, sex)
    group by projection_id, area_code, year
),

surprises as (
    select
        *,
        births_index / child_index as ratio,
        ratio * sum(expected) over siblings / sum(ratio * expected) over siblings - 1 as surprise
    from ({{ interpolate('registered', 'children', ['projection_id', 'area_code'], ['child_index'], 'counted_in') }})
    where child_index > 0
    window siblings as (partition by projection_id, parent_code, year)
)

-- A cohort gets part of the surprise, within a limit, until it is 15.
select
    projection_id,
    area_code,
    surprises.year + ages.age::integer as year,
    [
        {% for age in [0, 5, 10] %}
            1 + births_believed
            * {{ within('sum(if(ages.age // 5 * 5 = ' ~ age ~ ', surprise, 0)) / 5', 'births_limit') }}
            {{- ',' if not loop.last }}
        {% endfor %}
    ] as child_factors
from surprises
cross join range(15) as ages (age)
cross join {{ chosen('births_believed', 'births_limit') }}
group by projection_id, area_code, surprises.year + ages.age::integer, births_believed, births_limit
