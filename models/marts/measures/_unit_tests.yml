version: 2

unit_tests:
  - name: intercensal_survival_beside_the_life_table
    model: fct_survival_ratios
    description: >
      The town has no life table, so its state's is used.
    given:
      - input: ref('coorte', 'int_survival_ratios')
        format: csv
        rows: |
          area_code,first_year,second_year,sex,age_from,open_cohort,survival_ratio
          town,2000,2010,male,0,5,0.95
          town,2000,2010,male,5,5,0.4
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

  - name: sex_ratio_beside_the_expected
    model: fct_sex_ratios
    description: >
      The town has no life table, so its state's expected ratios are shown.
    given:
      - input: ref('coorte', 'int_sex_ratios')
        format: csv
        rows: |
          area_code,year,age_from,open_age,sex_ratio
          town,2010,0,5,105
          town,2010,5,5,
      - input: ref('coorte', 'int_expected_sex_ratios')
        format: csv
        rows: |
          area_code,year,age_from,closed_group_ratio,open_group_ratio
          state,2010,0,104,97
          state,2010,5,103,95
      - input: ref('coorte', 'int_area_ancestors')
        format: csv
        rows: |
          area_code,ancestor_code,distance
          town,town,0
          town,state,1
    expect:
      format: csv
      rows: |
        age_from,age_to,sex_ratio,expected_sex_ratio
        0,4,105,104
        5,,,95
