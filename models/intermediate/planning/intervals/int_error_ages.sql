-- Errors are known for the ranges in parent_errors.csv. A band that is none of them is made of the finest, each in the
-- measure of its years of age. An open group is taken to end at 85.
with ranges as (
    select *, coalesce(age_to + 1, 85) as age_end
    from {{ ref('age_ranges') }}
    semi join {{ ref('parent_errors') }} as defaults using (age_group)
),

finest as (
    select * from ranges
    where not exists (
            select 1 from ranges as inside
            where
                inside.age_group != ranges.age_group
                and inside.age_from >= ranges.age_from and inside.age_end <= ranges.age_end
        )
),

-- Households err as the people do who mostly head them.
bands as (
    select *, least(age_from, 84) as age_start, least(coalesce(age_to + 1, 85), 85) as age_end
    from (
        select 'band ' || band as age_group, band, sex, coalesce(age_from, 0) as age_from, age_to
        from {{ ref('age_bands') }}
        union all
        select 'heads', null, null, 25, null where exists (select 1 from {{ ref('households') }})
    )
),

parts as (
    select
        bands.*,
        ranges.age_group as of_range,
        ranges.age_from = bands.age_from and coalesce(ranges.age_to, -1) = coalesce(bands.age_to, -1) as is_same,
        {{ overlap('bands.age_start', 'bands.age_end', 'ranges.age_from', 'ranges.age_end') }} as years,
        years / (bands.age_end - bands.age_start) as of_band,
        years / (ranges.age_end - ranges.age_from) * if(bands.sex in ('female', 'male'), 0.5, 1) as taken
    from bands
    cross join ranges
    where is_same or (years > 0 and ranges.age_group in (select finest.age_group from finest))
    qualify is_same = bool_or(is_same) over (partition by bands.age_group)
)

-- The ranges' errors partly cancel. To take only part of a range adds the chance of a count.
select
    age_group,
    band,
    sex,
    age_from,
    age_to,
    of_range,
    of_band * sqrt(ages_correlation + (1 - ages_correlation) * sum(pow(of_band, 2)) over one_band) as weight,
    round(1 - sum(of_band * taken) over one_band, 9) as chance
from parts
cross join {{ chosen('ages_correlation') }}
window one_band as (partition by age_group)
union all
select age_group, null, null, age_from, age_to, age_group as of_range, 1, 0 from {{ ref('age_ranges') }}
