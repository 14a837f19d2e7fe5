select band, sex, age_from, age_to, reason from {{ ref('int_band_edges') }}
order by band
