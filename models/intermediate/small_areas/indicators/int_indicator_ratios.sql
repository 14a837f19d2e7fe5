{{ config(materialized='view') }}

-- Each figure over what the area would have at its parent's rate, against the usual of its siblings. Whatever a
-- whole parent shares, such as an epidemic or a year that is not complete, cancels.
with figures as (
    select *
    from {{ ref('int_expected_shares') }}
    inner join {{ ref('int_indicator_counts') }} using (base_year, area_code, year)
),

totals as (
    select
        projection_id,
        base_year,
        parent_code,
        indicator,
        source,
        year,
        count(*) as areas,
        sum(value) / sum(share) as parent_value,
        median((value + 0.5) / share) as median_value
    from figures
    group by projection_id, base_year, parent_code, indicator, source, year
    having parent_value > 0
    -- In a year that most siblings lack, there is nothing to compare with.
    qualify 2 * areas > max(areas) over (partition by projection_id, base_year, parent_code, indicator, source)
),

-- Sources count differently, so a parent's areas follow one: that with most figures since the census.
sources as (
    select projection_id, base_year, parent_code, indicator, source
    from totals
    group by projection_id, base_year, parent_code, indicator, source
    having bool_or(abs(year - base_year) <= 2)
    qualify row_number() over (
            partition by projection_id, base_year, parent_code, indicator
            order by sum(case when year > base_year then areas else 0 end) desc, source desc
        ) = 1
),

-- One number for a parent's figures of an indicator and year keeps the rows below narrow.
sibling_sets as materialized (
    select
        row_number() over () as set_id,
        *,
        ln(median_value / parent_value) as median_ratio
    from totals
    semi join sources using (projection_id, base_year, parent_code, indicator, source)
),

-- Half an event on each side gives a year without any a logarithm.
ratios as (
    select
        sibling_sets.set_id,
        figures.area_code,
        figures.share,
        figures.size,
        figures.value,
        figures.share * sibling_sets.parent_value + 0.5 as expected,
        ln((figures.value + 0.5) / expected) as log_ratio,
        median_ratio + {{ within('log_ratio - median_ratio', constant('ratio_limit')) }} as bounded,
        expected / (expected + {{ constant('size_line_count') }}) as weight
    from figures
    inner join sibling_sets using (projection_id, base_year, parent_code, indicator, source, year)
),

-- The usual is a line in size: small towns hold on to their voters, and fertility falls first in cities. Neither one
-- large area nor the chance in small ones can steer it, and among few siblings it is nearly flat.
usual as (
    select
        set_id,
        sum(weight * size) / sum(weight) as mean_size,
        sum(weight * bounded) / sum(weight) as mean_ratio,
        (sum(weight * size * bounded) - sum(weight * size) * mean_ratio)
        / (sum(weight * size * size) - sum(weight * size) * mean_size + {{ constant('size_line_ridge') }})
            as slope
    from ratios
    group by set_id
)

select
    sibling_sets.* exclude (set_id, areas, parent_value, median_value, median_ratio),
    ratios.area_code,
    ratios.share,
    ratios.value,
    ratios.expected,
    ratios.log_ratio - usual.mean_ratio - usual.slope * (ratios.size - usual.mean_size) as log_ratio
from ratios
inner join usual using (set_id)
inner join sibling_sets using (set_id)
