-- At old ages IBGE takes the mean of the census and the next one. The last census is paired with the one before.
with survivorship as (
    select
        area_code,
        year,
        age_from,
        any_value(share_alive) filter (where sex = 'male')
        / any_value(share_alive) filter (where sex = 'female') as men_over_women
    from {{ ref('int_cohort_survivorship') }}
    group by all
),

counted as (
    select * from {{ ref('int_sex_ratios') }}
    where area_code in (select survivorship.area_code from survivorship)
),

observed as (
    select
        area_code,
        year,
        age_from,
        if(age_from < open_age, sex_ratio, null) as closed_group_ratio,
        {{ sex_ratio('sum(men) over older', 'sum(women) over older') }} as open_group_ratio
    from counted
    window older as (partition by area_code, year order by age_from desc)
),

partners as (
    select
        area_code,
        year,
        coalesce(lead(year) over censuses, lag(year) over censuses) as partner_year
    from observed
    where age_from = 0
    window censuses as (partition by area_code order by year)
)

select
    observed.area_code,
    observed.year,
    observed.age_from,
    coalesce(
        if(
            observed.age_from < settings.observed_from_age,
            100 * settings.sex_ratio_at_birth * survivorship.men_over_women,
            null
        ),
        list_avg([observed.closed_group_ratio, partner.closed_group_ratio])
    ) as closed_group_ratio,
    list_avg([observed.open_group_ratio, partner.open_group_ratio]) as open_group_ratio
from observed
inner join partners using (area_code, year)
left join survivorship using (area_code, year, age_from)
left join observed as partner
    on
        observed.area_code = partner.area_code
        and partners.partner_year = partner.year
        and observed.age_from = partner.age_from
cross join {{ ref('sex_ratio_settings') }} as settings
