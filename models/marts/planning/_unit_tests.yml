version: 2

unit_tests:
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
