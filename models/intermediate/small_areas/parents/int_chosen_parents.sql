-- What a projection's areas add up to: a component projection, a reference revision, or the parents' own trend.
with settings as (
    select * from {{ ref('int_projection_settings') }} where step_years is null
),

parents as (
    select distinct projection_id, parent_code as area_code from {{ ref('int_small_area_members') }}
),

-- A backtest may only use a revision that was made before the census that scores it, and that reaches it.
newest as (
    select projection_id, arg_max(revisions.source, revisions.recency) as source
    from settings
    inner join parents using (projection_id)
    inner join {{ ref('int_revisions') }} as revisions using (area_code)
    where
        not settings.is_backtest
        or (revisions.vintage between 1 and settings.horizon_year - 1 and revisions.last_year >= settings.horizon_year)
    group by projection_id
),

chosen as (
    select
        projection_id,
        case
            when settings.parent_projection is not null then 'projection'
            when settings.is_backtest and newest.source is null then 'trend'
            else 'reference'
        end as source_kind,
        case source_kind
            when 'projection' then settings.parent_projection
            when 'trend' then settings.base_year::text
            else coalesce(nullif(settings.parent_reference, 'newest'), newest.source)
        end as source
    from settings
    left join newest using (projection_id)
),

spans as (
    select source_kind, source, area_code, max(year) as last_year from {{ ref('int_parent_sources') }} group by all
)

select
    projection_id,
    source_kind,
    source,
    count(area_code) > 0 as has_parents,
    min(spans.last_year) as last_year,
    {{ listed_areas('area_code', 'spans.last_year is null') }} as uncovered
from chosen
left join parents using (projection_id)
left join spans using (source_kind, source, area_code)
group by projection_id, source_kind, source
