version: 2

unit_tests:
  - name: intercensal_survival_beside_the_life_table
    model: fct_survival_ratios
    description: >
      190 of 200 are found again; the town has no life table, so its state's is used.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          area_code,first_year,second_year,sex,age_from,open_cohort,first_population,second_population
          town,2000,2010,male,0,5,200,190
          town,2000,2010,male,5,5,100,40
      - input: ref('coorte', 'int_expected_survival')
        format: csv
        rows: |
          area_code,first_year,second_year,sex,age_from,closed_group_ratio,open_group_ratio
          state,2000,2010,male,0,0.99,0.8
          state,2000,2010,male,5,0.98,0.5
      - input: ref('coorte', 'int_area_ancestors')
        format: csv
        rows: |
          area_code,ancestor_code,distance
          town,town,0
          town,state,1
    expect:
      format: csv
      rows: |
        age_from,survival_ratio,expected_survival_ratio,life_table_area_code
        0,0.95,0.99,state
        5,0.4,0.5,state

  - name: projection_survival_ratios
    model: fct_life_tables
    description: >
      5L0 = 4.8, 5L5 = 4.5 and T10 = 40.5, so 4.8 / 5, 4.5 / 4.8 and 40.5 / 45.
    given:
      - input: ref('coorte', 'int_life_tables')
        format: csv
        rows: |
          source,area_code,year,sex,age_from,person_years_above
          s,a,2010,male,0,49.8
          s,a,2010,male,1,48.82
          s,a,2010,male,5,45
          s,a,2010,male,10,40.5
      - input: ref('coorte', 'int_estimated_life_tables')
        rows: []
      - input: ref('coorte', 'int_projected_life_tables')
        rows: []
      - input: ref('coorte', 'int_component_projections')
        rows: []
    expect:
      format: csv
      rows: |
        age_from,survival_ratio
        0,0.96
        1,
        5,0.9375
        10,0.9

  - name: indicators
    model: fct_indicators
    description: >
      100 people grow to 121 in two years. Of the 100, 30 are children and 10 are old; the 50th is a third into ages
      30-34.
    given:
      - input: ref('coorte', 'fct_population')
        format: csv
        rows: |
          projection_id,area_code,year,sex,age_from,age_to,population
          p,a,2020,male,10,14,30
          p,a,2020,female,30,34,60
          p,a,2020,male,65,,10
      - input: ref('coorte', 'fct_population_totals')
        format: csv
        rows: |
          projection_id,area_code,year,population
          p,a,2020,100
          p,a,2022,121
    expect:
      format: csv
      rows: |
        year,growth_rate_pct,sex_ratio,child_dependency_ratio,total_dependency_ratio,share_65_plus_pct,median_age
        2020,,66.666667,50,66.666667,10,31.666667
        2022,10,,,,,
