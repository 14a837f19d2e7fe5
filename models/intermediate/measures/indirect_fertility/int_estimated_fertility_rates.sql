with registered as (
    select * from {{ ref('int_registered_fertility') }}
),

ratios as (
    select * from {{ ref('int_pf_ratios') }}
),

surveyed as (
    select * from {{ ref('int_parities') }} where has_own_rows
),

factors as (
    select
        ratios.basis,
        ratios.area_code,
        ratios.year,
        weighted_avg(ratios.pf_ratio, weights.weight) as adjustment_factor
    from ratios
    inner join {{ ref('parity_weights') }} as weights using (age_from)
    where weights.method = 'brass_pf' and weights.weight > 0
    group by all
),

adjusted as (
    select ratios.*, factors.adjustment_factor, factors.adjustment_factor * ratios.current_asfr as asfr
    from ratios
    inner join factors using (basis, area_code, year)
    where factors.adjustment_factor > 0
),

brass as (
    select
        area_code,
        year,
        5 * sum(asfr) as tfr,
        5 * sum(current_asfr) as current_tfr,
        max(parity) filter (where age_from = 20) as parity_20_24
    from adjusted
    where is_preferred
    group by all
),

-- CEDEPLAR: a state has its region's TFR, times the ratio of their parities at ages 20-24.
regional as (
    select
        brass.area_code,
        brass.year,
        region.tfr * brass.parity_20_24 / region.parity_20_24 as tfr,
        region.tfr * brass.parity_20_24 / region.parity_20_24 / brass.current_tfr as adjustment_factor
    from brass
    semi join surveyed using (area_code, year)
    inner join {{ ref('stg_areas') }} as areas on brass.area_code = areas.area_code
    inner join brass as region on areas.parent_code = region.area_code and brass.year = region.year
    where least(brass.parity_20_24, region.parity_20_24) > 0
),

-- CEDEPLAR: births are hardly ever over-registered, so the registered rates are raised but never lowered.
raised as (
    select
        registered.*,
        greatest(
            coalesce(regional.tfr, brass.tfr) / (5 * sum(registered.asfr) over (partition by area_code, year)), 1
        ) as adjustment_factor
    from registered
    inner join brass using (area_code, year)
    left join regional using (area_code, year)
    semi join surveyed using (area_code, year)
),

own as (
    select distinct area_code, year from raised
),

members as (
    {{ members_with_rows('own') }}
),

higher as (
    select
        members.area_code,
        members.year,
        raised.age_from,
        weighted_avg(raised.asfr * raised.adjustment_factor, raised.women) as asfr,
        weighted_avg(raised.asfr, raised.women) as registered_asfr
    from members
    inner join raised on members.member_code = raised.area_code and members.year = raised.year
    group by all
)

select 'registered' as source, area_code, year, age_from, asfr, null::double as adjustment_factor
from registered
union all
select 'reported' as source, area_code, year, age_from, current_asfr as asfr, null as adjustment_factor
from ratios
where basis = 'reported'
union all
select 'brass_pf' as source, area_code, year, age_from, asfr, adjustment_factor
from adjusted
where is_preferred
union all
select 'brass_pf_registered' as source, area_code, year, age_from, asfr, adjustment_factor
from adjusted
where basis = 'registered'
union all
select
    'brass_pf_regional' as source,
    area_code,
    year,
    ratios.age_from,
    ratios.current_asfr * regional.adjustment_factor as asfr,
    regional.adjustment_factor
from ratios
inner join regional using (area_code, year)
where ratios.is_preferred
union all
select
    'higher_of_both' as source,
    area_code,
    year,
    age_from,
    asfr,
    sum(asfr) over series / sum(registered_asfr) over series as adjustment_factor
from higher
window series as (partition by area_code, year)
union all
select source, area_code, year, age_from, asfr, adjustment_factor
from {{ ref('int_arriaga_fertility') }}
union all
select source, area_code, year, age_from, asfr, null as adjustment_factor
from {{ ref('int_reverse_survival') }}
union all
select source, area_code, year, age_from, asfr, null as adjustment_factor
from {{ ref('int_frias_oliveira') }}
