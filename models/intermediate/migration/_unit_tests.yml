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

  - name: the_decade_is_split
    model: int_five_year_migration_rates
    description: >
      Five years get half of a decade's rate, unless the assumption or the area has a share of its own.
    given:
      - input: ref('coorte', 'migration_assumptions')
        format: csv
        rows: |
          migration,method,share,shares,ages
          usual,residual,,,at_census
          whole,residual,1,,at_census
          weighted,residual,0.5,s,at_census
      - input: ref('coorte', 'migration_shares')
        format: csv
        rows: |
          shares,area_code,share
          s,a,0.8
      - input: ref('coorte', 'int_residual_migration')
        format: csv
        rows: |
          area_code,first_year,second_year,span_years,sex,age_from,book_migration_rate
          a,1990,2000,10,male,20,0.9
          a,2000,2010,10,male,20,0.1
      - input: ref('coorte', 'cedeplar_migration_shares')
        rows: []
      - input: ref('coorte', 'stg_brazil_areas')
        rows: []
      - input: ref('coorte', 'stg_migration_rates')
        rows: []
    expect:
      format: csv
      rows: |
        migration,migration_rate
        usual,0.05
        whole,0.1
        weighted,0.08
