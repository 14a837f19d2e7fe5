-- The open group is cut up to 90+, or merged down to it. Without its parent's shares, it stays as it is.
select
    parent_code,
    area_code,
    year,
    sex,
    if(
        len(series.pyramid) > 90 // 5,
        {{ with_open_age('series.pyramid', 90) }},
        series.pyramid[:-2] || [series.pyramid[-1] * share for share in coalesce(shares.open_shares, [1])]
    ) as people
from {{ ref('int_series_pyramids') }} as series
inner join {{ ref('stg_areas') }} as areas using (area_code)
left join {{ ref('int_open_age_shares') }} as shares using (parent_code, year, sex)
