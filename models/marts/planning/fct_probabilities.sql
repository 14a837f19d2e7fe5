{{ config(materialized='view') }}

-- An error of the base moves every year alike, so it has no part here.
with years as (
    select
        totals.area_code,
        totals.year,
        totals.year - widths.base_year as years_ahead,
        ln((first(totals.population) over so_far + 1) / (totals.population + 1)) as below_base,
        -ln(1 + greatest(coalesce(totals.growth_rate_pct, 0), -99) / 100) as yearly_fall,
        {{ split_width('totals.year', 80) }} as split_width,
        parents.future_width_80,
        parents.pace_width_80
    from {{ portable(ref('int_totals')) }} as totals
    inner join {{ portable(ref('int_area_widths')) }} as widths using (projection_id, area_code)
    inner join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('totals.year') }}
    where totals.projection_id = 'current' and widths.age_group = 'all'
    window so_far as (partition by totals.area_code order by totals.year)
),

probabilities as (
    select
        area_code,
        year,
        sign(years_ahead) * {{ probability_under('below_base', together('future_width_80', 'split_width')) }}
            as smaller,
        sign(years_ahead)
        * {{ probability_under('yearly_fall', together('pace_width_80', 'split_width / greatest(years_ahead, 1)')) }}
            as shrinking
    from years
)

-- An area is past a peak if it is shrinking, or smaller than it was.
select
    area_code,
    year,
    round(smaller, 4) as probability_below_base,
    round(greatest(smaller, shrinking), 4) as probability_past_peak
from probabilities
