version: 2

unit_tests:
  - name: a_new_area_takes_its_share_of_each_origin
    model: int_boundary_shares
    description: >
      300 people came from x, which kept 900, and 100 from y, which kept 300.
    given:
      - input: ref('coorte', 'int_boundary_links')
        format: csv
        rows: |
          first_year,second_year,area_code,origin_code,is_origin_known,sized_in,origin_population_before,origin_population_after,is_origin_extinct,people_taken
          2010,,new,x,true,2012,1200,900,false,300
          2010,,new,y,true,2012,400,300,false,100
      - input: ref('coorte', 'int_census_totals')
        format: csv
        rows: |
          area_code,year,population
          x,2010,1200
          y,2010,400
          z,2010,50
      - input: ref('coorte', 'int_census_pairs')
        rows: []
      - input: ref('coorte', 'int_transfer_shares')
        rows: []
    expect:
      format: csv
      rows: |
        origin_code,area_code,share,share_of_area,is_changed
        x,new,0.25,0.75,true
        y,new,0.25,0.25,true
        x,x,0.75,1,true
        y,y,0.75,1,true
        z,z,1,1,false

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
