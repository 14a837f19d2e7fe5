-- Up to 2010 ours is the data set's own estimate, interpolated between censuses. For 2015 it is the rates with which
-- `cedeplar` arrives at that year.
with summaries as (
    select method, area_code, year, tfr, mean_age_at_childbearing, under_35_pct
    from {{ ref('int_fertility_estimates') }}
    where method in ('brass_pf', 'registered', 'frias_oliveira')
    union all
    select projection_id, area_code, period_end, {{ fertility_summary() }}
    from {{ ref('int_component_fertility') }}
    where projection_id = 'cedeplar' and period_end = 2015
    group by all
),

figures as (
    select * from summaries unpivot (ours for quantity in (tfr, mean_age_at_childbearing, under_35_pct))
),

printed as (
    select * from {{ ref('cedeplar_past_fertility') }} left join {{ ref('stg_brazil_areas') }} using (state)
),

wanted as (
    select printed.*, figures.method
    from printed
    inner join figures using (area_code, quantity)
    where (printed.year = 2015) = (figures.method = 'cedeplar')
    group by all
    having printed.year between min(figures.year) and max(figures.year)
),

found as (
    {{ interpolate('wanted', 'figures', ['method', 'area_code', 'quantity'], ['ours']) }}
)

select
    printed.source_table,
    quantity,
    state,
    year,
    printed.value as published,
    found.ours,
    year = 2015 and quantity = 'tfr' as is_input,
    case
        when found.method = 'registered' then 'registered_births'
        when found.method is null then 'no_births'
    end as note_code
from printed
left join found using (state, year, quantity)
qualify row_number() over (
        partition by state, year, quantity
        order by list_position(['brass_pf', 'registered', 'frias_oliveira'], found.method)
    ) = 1
