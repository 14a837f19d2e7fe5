-- Those too young to be projected from the previous census come from births: fertility rates times the women of the
-- two censuses, both taken at the middle of the five years in which the group was born.
with cohorts as (
    select area_code, year as census_year, age_from as child_age, year - age_from - 2.5 as middle
    from {{ ref('int_reconciliation_cohorts') }}
    where projected is null and sex = 'female'
),

rates as (
    select *
    from {{ ref('stg_fertility_rates') }}
    where area_code in (select cohorts.area_code from cohorts)
    qualify dense_rank() over (partition by area_code, year order by {{ vintage('source') }} desc, source) = 1
),

levels as (
    select area_code, year, 5 * sum(asfr) as tfr, min(year) over (partition by area_code) as first_year
    from rates
    group by area_code, year
),

-- Before the first rates, their level is carried back along the trend of their first ten years, for 15 years at
-- most. Earlier births have no estimate.
trends as (
    select area_code, first_year, if(count(*) > 1, regr_slope(ln(tfr), year), 0) as yearly_change
    from levels
    where year <= first_year + 10 and tfr > 0
    group by all
),

wanted as (
    select distinct cohorts.*, rates.age_from from cohorts inner join rates using (area_code)
),

women as (
    select area_code, year, age_from, population as women
    from {{ ref('int_census_midyear') }}
    where sex = 'female' and age_from < open_age and area_code in (select cohorts.area_code from cohorts)
),

with_rates as (
    {{ interpolate('wanted', 'rates', ['area_code', 'age_from'], ['asfr'], at='middle') }}
),

with_women as (
    {{ interpolate('with_rates', 'women', ['area_code', 'age_from'], ['women'], at='middle') }}
),

births as (
    select
        mothers.area_code,
        mothers.census_year as year,
        mothers.child_age as age_from,
        5 * sum(mothers.asfr * mothers.women * exp(trends.yearly_change * least(mothers.middle - trends.first_year, 0)))
            as births
    from with_women as mothers
    inner join trends using (area_code)
    where mothers.middle >= trends.first_year - 15
    group by all
)

select
    births.area_code,
    births.year,
    survivorship.sex,
    births.age_from,
    births.births * if(survivorship.sex = 'male', settings.sex_ratio_at_birth, 1) / (1 + settings.sex_ratio_at_birth)
    * survivorship.share_alive as projected
from births
inner join {{ ref('int_cohort_survivorship') }} as survivorship using (area_code, year, age_from)
cross join {{ ref('sex_ratio_settings') }} as settings
