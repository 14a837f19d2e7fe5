-- Each indirect method has figures that agree if its assumptions hold. The misfit is the highest over the lowest.
with estimates as (
    select * from {{ ref('int_fertility_estimates') }}
),

-- The correction that each group of mothers from 20 to 34 calls for.
by_mothers_age as (
    select 'brass_pf_registered' as method, area_code, year, age_from, pf_ratio as figure
    from {{ ref('int_pf_ratios') }}
    where basis = 'registered'
    union all
    select unnest(['brass_pf', 'brass_pf_regional', 'higher_of_both']), area_code, year, age_from, pf_ratio
    from {{ ref('int_pf_ratios') }}
    where is_preferred
    union all
    select source, area_code, year, age_from, ratio from {{ ref('int_arriaga_fertility') }}
),

figures as (
    select * exclude (age_from) from by_mothers_age where age_from between 20 and 30
    union all
    select source, area_code, year, unnest([5 * sum(asfr), max(completed_fertility)])
    from {{ ref('int_frias_oliveira') }}
    group by source, area_code, year
    union all
    -- The levels from one census's children aged 0-4 and 5-9, which are only five years apart.
    select
        unnest([younger.method, older.method, younger.method, older.method]),
        younger.area_code,
        unnest([younger.year, older.year, younger.year, older.year]),
        unnest([younger.tfr, younger.tfr, older.tfr, older.tfr])
    from estimates as younger
    inner join estimates as older
        on younger.method || '_5_9' = older.method and younger.area_code = older.area_code
            and younger.year - 5 = older.year
)

select method, area_code, year, 100 * (max(figure) / nullif(min(figure), 0) - 1) as misfit_pct
from figures
group by all
