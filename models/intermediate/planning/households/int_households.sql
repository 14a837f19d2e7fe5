{{ config(materialized='ephemeral') }}

-- households = the heads expected at the rates × the area's index.
with areas as (
    select * exclude (rates) from {{ ref('int_headship_rates') }}
),

expected as (
    select * from {{ ref('int_expected_households') }}
),

-- A census gives the people per household, so households get the same correction for undercount as the people.
censuses as (
    select
        projection_id,
        areas.parent_code,
        area_code,
        year,
        counts.counted,
        expected.population * counts.counted / nullif(counts.counted_people, 0) as households,
        ln(
            sum(households) over siblings
            / nullif(sum(expected.expected) filter (where households is not null) over siblings, 0) + 1e-9
        ) as parent_index,
        coalesce(ln(households / nullif(expected.expected, 0) + 1e-9), parent_index) as log_index
    from expected
    inner join areas using (projection_id, area_code)
    left join ({{ counted_in('households', 'households') }}) as counts using (projection_id, area_code, year)
    where year in (select given.year from {{ ref('households') }} as given)
    window siblings as (partition by projection_id, areas.parent_code, year)
    qualify parent_index is not null
),

-- The trend is that of the rates while there are heads by age, and then that of the parent's index.
changes as (
    select
        projection_id,
        area_code,
        max(censuses.year) as last_year,
        arg_max(censuses.parent_index, censuses.year) as last_parent_index,
        min((censuses.year, censuses.parent_index)) filter (where censuses.year >= coalesce(rates_year, 0)) as since,
        any_value(areas.trend_change) + coalesce(last_parent_index - since[2], 0) as change,
        any_value(areas.trend_years) + coalesce(last_year - since[1], 0) as years
    from censuses
    inner join areas using (projection_id, area_code)
    group by projection_id, area_code
),

-- Brazil's is known from further back.
trends as (
    select
        projection_id,
        area_code,
        if(
            exists (select 1 from {{ ref('stg_brazil_areas') }}) and last_year - years > headship_since,
            (headship_rise + change) / (last_year - headship_since),
            change / greatest(years + headship_prior_years, 1)
        ) as pace
    from changes
    cross join {{ chosen('headship_since', 'headship_rise', 'headship_prior_years') }}
),

spans as (
    select
        *,
        lead(year, 1, 9999) over in_turn as next_year,
        lead(log_index) over in_turn as next_index
    from censuses
    window in_turn as (partition by projection_id, area_code order by year)
),

indices as (
    select
        expected.*,
        expected.year - spans.year as years,
        if(years = 0, spans.counted, null) as households_counted,
        if(spans.next_index is null, years, 0) as years_ahead,
        coalesce(
            spans.log_index + (spans.next_index - spans.log_index) * years / (spans.next_year - spans.year),
            spans.parent_index + (spans.log_index - spans.parent_index) * pow(headship_index_kept, years / 12)
            + trends.pace * {{ fading('years', 'headship_fade_years') }}
        ) as log_index
    from spans
    inner join trends using (projection_id, area_code)
    inner join expected using (projection_id, area_code)
    cross join {{ chosen('headship_index_kept', 'headship_fade_years') }}
    where expected.year >= spans.year and expected.year < spans.next_year
)

select
    projection_id,
    area_code,
    year,
    exp(log_index) as household_index,
    least(expected * household_index, population) as households,
    households_counted,
    headship_error * {{ by_decade('years_ahead') }} as headship_error
from indices
cross join {{ chosen('headship_error') }}
cross join (
    select value as widening_power from {{ ref('growth_parameters') }}
    where held_out = 'none' and parameter = 'widening_power'
)
