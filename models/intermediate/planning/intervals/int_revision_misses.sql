with levels as (
    select *, ln(level / nullif(first_level, 0)) as change from {{ ref('int_revision_levels') }}
),

-- What happened is what the newest revision says of a census that it knew, or else the count.
truths as (
    select levels.*
    from levels
    left join (
        select distinct area_code, year, source from {{ ref('int_revised_censuses') }} where is_correction
    ) as corrections using (area_code, year)
    where levels.source = coalesce(corrections.source, '')
),

revisions as (
    select
        truths.* exclude (source),
        older.source,
        truths.source != '' as is_corrected,
        truths.change - older.change as change_miss,
        ln(truths.level / older.level) as last_miss
    from truths
    inner join levels as older using (area_code, year, component, age_group)
    where {{ vintage('older.source') }} between truths.first_year and truths.year - 1
),

misses as (
    -- A miss that was there in the revision's base year is no error of its forecast.
    select source, area_code, year, years, component, age_group, is_corrected, change_miss as miss
    from revisions
    where is_corrected
    union all
    select source, area_code, year, years, 'base', age_group, is_corrected, last_miss - change_miss
    from revisions
    where is_corrected and component = 'population'
    union all
    select source, area_code, year, years, component, age_group, is_corrected, last_miss
    from revisions
    where not is_corrected and component = 'population'
    union all
    -- The history itself: the miss of carrying one span's pace through the next.
    select
        'history', area_code, truths.year, truths.years, component, age_group, true,
        truths.change - earlier.change * truths.years / earlier.years
    from truths
    inner join levels as earlier using (source, area_code, component, age_group)
    where earlier.year = truths.first_year and component != 'population' and source != ''
)

select *, year - {{ registered_until('source') }} as unregistered_years from misses where miss is not null
