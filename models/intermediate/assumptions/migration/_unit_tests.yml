version: 2

unit_tests:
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
