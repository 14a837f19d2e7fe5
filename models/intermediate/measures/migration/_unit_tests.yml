version: 2

unit_tests:
  - name: residual_migration
    model: int_residual_migration
    description: >
      900 of 1,000 women were expected and 1,000 were counted: 100 net migrants, a tenth of those counted. A tenth of
      the children came with them, a quarter of those aged 0-4 and three quarters of those aged 5-9 in person.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          area_code,first_year,second_year,span_years,open_cohort,sex,age_from,first_population,second_population
          a,2000,2010,10,70,female,15,1000,1000
      - input: ref('coorte', 'int_expected_survival')
        format: csv
        rows: |
          area_code,first_year,second_year,sex,age_from,closed_group_ratio
          a,2000,2010,female,15,0.9
      - input: ref('coorte', 'int_census_midyear')
        format: csv
        rows: |
          area_code,year,sex,age_from,population
          a,2010,male,0,400
          a,2010,male,5,200
    expect:
      format: csv
      rows: |
        age_from,age_to,net_migrants,direct_migrants,closed_population,migration_rate
        25,29,100,100,900,0.111111
        0,4,40,10,360,0.111111
        5,9,20,15,180,0.111111
