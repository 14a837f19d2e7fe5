with revisions as (
    select area_code, year, source as reference_source, 5 * sum(asfr) as reference_tfr
    from {{ ref('stg_fertility_rates') }}
    group by area_code, year, source
    qualify {{ one_source('source', "'newest'", 'area_code, year') }}
)

select estimates.*, misfits.misfit_pct, revisions.reference_source, revisions.reference_tfr
from {{ ref('int_fertility_estimates') }} as estimates
left join {{ ref('int_fertility_misfits') }} as misfits using (method, area_code, year)
left join revisions using (area_code, year)
