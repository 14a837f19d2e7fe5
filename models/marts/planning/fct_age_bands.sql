{{ config(materialized='view') }}

select
    counts.* exclude (females, males),
    {{ interval_bounds('counts.population', 'counts.year', whole=true) }}
from ({{ band_counts() }}) as counts
left join {{ portable(ref('int_area_widths')) }} as widths using (area_code, band)
left join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('counts.year') }}
where counts.population is not null
