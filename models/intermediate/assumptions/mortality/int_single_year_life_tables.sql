{{ single_year_life_table(ref('int_projected_life_tables'), 'projection_id, area_code, period_start, sex') }}
