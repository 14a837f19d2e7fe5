with oldest as (
    select greatest(max(open_age), 90) as open_age from {{ ref('int_current') }}
)

select
    bands.band,
    bands.sex,
    coalesce(bands.age_from, 0) as age_from,
    bands.age_to,
    case
        when greatest(bands.age_from, bands.age_to + 1) > oldest.open_age
            then format('it cuts the open group, {}+', oldest.open_age)
    end as reason
from {{ ref('age_bands') }} as bands
cross join oldest
order by bands.band
