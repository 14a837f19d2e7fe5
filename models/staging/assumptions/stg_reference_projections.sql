with five_year as (
    {{ regroup_ages(ref('reference_projections'), 'source, area_code, year, sex', 'population') }}
)

select * from five_year
