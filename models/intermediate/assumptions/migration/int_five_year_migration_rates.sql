with assumptions as (
    select * from {{ ref('migration_assumptions') }}
),

published_rows as (
    select 'cedeplar' as shares, area_code, share from {{ published(ref('cedeplar_migration_shares')) }}
),

shares as (
    {{ user_or_published(ref('migration_shares'), 'shares, area_code') }}
),

-- `residual` takes the interval that ends at the named census, or the last; `intercensal` takes each one up to it.
residuals as (
    select
        assumptions.migration,
        assumptions.share,
        assumptions.shares,
        assumptions.ages,
        residuals.*,
        if(assumptions.method = 'intercensal', residuals.first_year, null) as from_year,
        if(assumptions.method = 'intercensal', residuals.second_year, null) as until_year
    from assumptions
    inner join {{ ref('int_residual_migration') }} as residuals
        on coalesce(assumptions.second_census >= residuals.second_year, true)
    where assumptions.method = 'intercensal'
        or (assumptions.method = 'residual' and coalesce(assumptions.second_census = residuals.second_year, true))
    qualify dense_rank() over (
            partition by assumptions.migration, residuals.area_code, until_year
            order by residuals.second_year desc, residuals.first_year desc
        ) = 1
),

five_year as (
    select
        residuals.*,
        coalesce(shares.share, residuals.share, 5 / residuals.span_years) as five_year_share,
        coalesce(residuals.age_to + 1 - residuals.age_from, 5) as width,
        residuals.age_from + width / 2 as mean_age
    from residuals
    left join shares using (shares, area_code)
),

-- A cohort moved at every age that it passed between the censuses. The group that ends a five-year step at age x lives
-- from x - 2.5 to x + 2.5 on average, and takes each cohort's rate by the years that the two have in common.
at_move as (
    select
        five_year.migration,
        five_year.area_code,
        five_year.from_year,
        five_year.until_year,
        five_year.sex,
        step.age_from::integer as age_from,
        weighted_avg(five_year.migration_rate * five_year.five_year_share, five_year.width * common.years)
            as migration_rate
    from five_year
    cross join range(0, 115, 5) as step (age_from)
    cross join
        lateral (
            select
                least(five_year.mean_age, step.age_from + 2.5)
                - greatest(five_year.mean_age - five_year.span_years, step.age_from - 2.5)
        ) as common (years)
    where five_year.ages is distinct from 'at_census' and common.years > 0
    group by all
)

select * from at_move
union all
select migration, area_code, from_year, until_year, sex, age_from, book_migration_rate * five_year_share
from five_year
where ages = 'at_census'
union all
select assumptions.migration, rates.area_code, null, null, rates.sex, rates.age_from, rates.rate_per_1000 / 1000
from assumptions
inner join {{ ref('stg_migration_rates') }} as rates using (rates)
where assumptions.method = 'rates'
