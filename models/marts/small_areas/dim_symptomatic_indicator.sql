with projection as (
    select any_value(base_year) as base_year, any_value(level) as level
    from {{ ref('int_current') }}
    where is_combination
),

series as (
    select
        figures.indicator,
        coalesce(figures.source, 'unstated') as source,
        projection.*,
        min(figures.year) as first_year,
        max(figures.year) as last_year,
        count(distinct area_code) as areas,
        bool_or(tree.level = projection.level) as has_level,
        bool_or(abs(figures.year - projection.base_year) <= 2) as has_base,
        bool_or(projection.base_year - figures.year between 0 and 2) as has_census_level
    from {{ ref('symptomatic_indicators') }} as figures
    inner join {{ ref('dim_area') }} as tree using (area_code)
    cross join projection
    group by all
),

uses as (
    select
        indicator,
        source,
        bool_or(purpose = 'projection') as is_used,
        bool_or(purpose = 'series') as shapes_denominators
    from {{ ref('int_indicator_contributions') }}
    where projection_id = 'current'
    group by all
),

fits as (
    select
        indicator,
        parameters.fitted_on,
        parameters.register,
        indicator in (
            select usable.indicator from {{ ref('int_indicator_parameters') }} as usable
            where usable.projection_id = 'current'
        ) as is_fitted_here
    from {{ ref('indicator_parameters') }} as parameters
    where parameters.held_out = 'none'
)

select
    indicator,
    source,
    series.first_year,
    series.last_year,
    series.areas,
    coalesce(uses.is_used, false) as is_used,
    coalesce(uses.shapes_denominators, false) as shapes_denominators,
    case
        when uses.is_used then null
        when series.base_year is null then 'the projection current is not built, or its method is not combination'
        when not series.has_level then format('it has no figure for an area of level {}', series.level)
        when fits.indicator is null then 'it has no parameters; `coorte fit` fits them between two censuses'
        when not fits.is_fitted_here then 'its parameters are for another country; `coorte fit` fits them here'
        when series.last_year <= series.base_year
            then format('it has no figure after the census of {}', series.base_year)
        when not series.has_base then format('it has no figure within two years of the census of {}', series.base_year)
        when bool_or(uses.is_used) over (partition by indicator) then 'another source has more figures since the census'
        else 'too few of the areas under any parent have figures since the census'
    end as reason,
    if(
        uses.indicator is not null and source = 'civil_registry' and fits.fitted_on = 'brazil',
        'its parameters were fitted on the Ministry of Health''s series',
        null
    ) as caution,
    coalesce(series.has_level and series.has_census_level and fits.is_fitted_here and fits.register != 'deaths', false)
        as checks_census
from series
left join uses using (indicator, source)
left join fits using (indicator)
order by indicator, source
