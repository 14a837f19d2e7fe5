with totals as (
    select * from {{ ref('fct_population_totals') }}
),

brazil as (
    select * from {{ ref('stg_brazil_areas') }}
),

figures as (
    select 'cedeplar' as publication, * replace (coalesce(projection_id, 'cedeplar') as projection_id)
    from {{ ref('int_replication_cedeplar') }}

    union all by name
    select 'cedeplar' as publication, 'cedeplar' as projection_id, * from {{ ref('int_replication_past_fertility') }}

    union all by name
    select 'ibge2013' as publication, 'ibge2013' as projection_id, * from {{ ref('int_replication_ibge2013') }}

    union all by name
    select
        printed.publication,
        projection_id,
        'Text' as source_table,
        'population' as quantity,
        'BR' as state,
        year,
        printed.population as published,
        totals.population as ours,
        false as is_input
    from {{ ref('published_totals') }} as printed
    left join brazil on brazil.state = 'BR'
    left join totals using (projection_id, area_code, year)

    -- The populations of the 2013 revision are not in its methodology; they come from the data set.
    union all by name
    select
        'ibge2013' as publication,
        totals.projection_id,
        'Official revision' as source_table,
        'population' as quantity,
        brazil.state,
        year,
        sum(official.population) as published,
        any_value(totals.population) as ours,
        year = 2000 and totals.projection_id = 'ibge2013_official_base' as is_input
    from {{ ref('reference_projections') }} as official
    inner join brazil using (area_code)
    inner join totals using (area_code, year)
    where official.source = 'ibge2013'
        and year % 10 = 0
        and totals.projection_id in ('ibge2013', 'ibge2013_official_base')
    group by all
)

select
    figures.publication,
    figures.source_table,
    figures.projection_id,
    figures.quantity,
    state,
    brazil.area_code,
    figures.year::integer as year,
    figures.sex,
    figures.age_from::integer as age_from,
    figures.is_input,
    figures.published,
    figures.ours,
    -- An input agrees with itself, which proves nothing.
    if(figures.is_input, null, figures.ours - figures.published) as difference,
    100 * difference / nullif(abs(figures.published), 0) as difference_pct,
    case figures.note_code
        when 'input' then 'The whole table is an input to the projection cedeplar.'
        when 'misprint' then 'Misprint: the row repeats its first column and runs one period late.'
        when 'first_step' then 'Its first step does not follow from the printed rates of 2010.'
        when 'annex' then 'The annex is not the residual that the text describes, and does not give Annex 2.3.'
        when 'registered_births' then 'Ours is from births as registered, and the book corrects a census.'
        when 'no_births' then 'The data set has no births or parities around this year.'
    end as note,
    figures.note_code
from figures
left join brazil using (state)
where exists (select 1 from brazil as any_state)
order by all
