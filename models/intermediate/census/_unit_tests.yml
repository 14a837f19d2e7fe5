version: 2

unit_tests:
  - name: a_census_moves_to_1_july
    model: int_census_dates
    description: >
      31 days back at 2% a year is exp(-0.02 * 31 / 365.25). The rate after the census plays no part, unless it is the
      first.
    given:
      - input: ref('coorte', 'int_census_totals')
        format: csv
        rows: |
          area_code,year,reference_date
          a,2000,2000-08-01
          a,2010,2010-08-01
          lone,2010,2010-08-01
      - input: ref('coorte', 'int_census_growth')
        format: csv
        rows: |
          area_code,first_year,second_year,is_consecutive,growth_rate
          a,2000,2010,true,0.02
          a,2010,2022,true,0.5
    expect:
      format: csv
      rows: |
        area_code,year,to_midyear
        a,2000,0.998304
        a,2010,0.998304
        lone,2010,1
