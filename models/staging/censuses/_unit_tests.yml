version: 2

unit_tests:
  - name: unknown_ages_are_spread_pro_rata
    model: stg_census
    description: >
      10 of unknown age among 100 of known age add a tenth to each group.
    given:
      - input: ref('coorte', 'census')
        format: csv
        rows: |
          area_code,reference_date,sex,age_from,age_to,population
          a,2010-08-01,male,0,14,30
          a,2010-08-01,male,15,,70
          a,2010-08-01,male,,,10
    expect:
      format: csv
      rows: |
        year,age_from,population
        2010,0,33
        2010,15,77
