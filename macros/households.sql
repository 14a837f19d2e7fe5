{% macro counted_in(seed, value) -%}
    with counted as (
        select runs.*, area_code, year, given.{{ value }}, totals.population as people
        from {{ ref(seed) }} as given
        inner join {{ ref('int_census_totals') }} as totals using (area_code, year)
        inner join {{ ref('int_household_runs') }} as runs using (level)
        where year <= runs.base_year
    ),

    published as (
        select * from counted where not is_backtest
    )

    select projection_id, area_code, year, sum({{ value }}) as counted, sum(people) as counted_people
    from (
        {{ on_latest_boundaries('published', 'projection_id, year', [value, 'people'], census_year='year') }}
        union all
        select projection_id, year, area_code, {{ value }}, people from counted where is_backtest
    )
    group by all
{%- endmacro %}


{% macro planned_inmates() -%}
    select
        changes.projection_id,
        changes.owner_id,
        changes.area_code,
        changes.year,
        least(changes.age_from // 5 + 1, len(areas.rates)) as youngest,
        changes.people * list_avg(areas.rates[youngest:greatest(least(changes.age_to, 79) // 5 + 1, youngest)]) as heads
    from {{ portable(ref('int_planned_changes')) }} as changes
    inner join {{ portable(ref('int_headship_rates')) }} as areas using (area_code)
    where changes.is_institution and areas.projection_id = 'current'
{%- endmacro %}


{% macro urban_definition(year) -%}
    coalesce(definition, case
        when not exists (select 1 from {{ ref('stg_brazil_areas') }}) then 'as in the census'
        when {{ year }} < 2022 then 'legal perimeter, as until 2010'
        else 'class of the tract, as from 2022'
    end)
{%- endmacro %}


{% macro household_columns() -%}
    sums.year,
    sums.households,
    sums.population / nullif(sums.households, 0) as people_per_household,
    {{ interval_bounds('sums.households', 'sums.year', more='sums.headship_error') }},
    sums.households_counted,
    sums.households - sums.last_households as new_households,
    (sums.population - sums.last_population)
    * (sums.households / nullif(sums.population, 0) + sums.last_households / nullif(sums.last_population, 0)) / 2
        as new_from_growth,
    new_households - new_from_growth as new_from_smaller_households
{%- endmacro %}


{% macro urban_columns() -%}
    year,
    urban,
    population - urban as rural,
    100 * urban / nullif(population, 0) as urban_pct,
    urban_definition as definition
{%- endmacro %}
