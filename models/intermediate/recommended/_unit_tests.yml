version: 2

unit_tests:
  - name: a_backtest_takes_the_parameters_fitted_without_its_parent
    model: int_growth_parameters
    description: >
      Parent z was in no fit, so the parameters of all parents are already out of sample for it. Parent y is not in
      Brazil, and only shares the code of a state that was held out.
    given:
      - input: ref('coorte', 'int_small_area_projections')
        format: csv
        rows: |
          projection_id,has_intervals,is_backtest
          real,true,false
          test,true,true
      - input: ref('coorte', 'stg_brazil_areas')
        format: csv
        rows: |
          area_code
          s
          z
      - input: ref('coorte', 'int_small_area_members')
        format: csv
        rows: |
          projection_id,parent_code
          real,s
          test,s
          test,y
          test,z
      - input: ref('coorte', 'growth_parameters')
        format: csv
        rows: |
          held_out,parameter,value,fitted_on
          none,youth,1,brazil
          s,youth,2,brazil
          y,youth,3,brazil
    expect:
      format: csv
      rows: |
        projection_id,parent_code,value,is_fitted_here
        real,s,1,true
        test,s,2,true
        test,y,1,false
        test,z,1,true

  - name: terms_are_capped_standard_scores
    model: int_growth_terms
    description: >
      Size is 2 deviations up. Growth is 10 up, capped at 3; their product, 6, is capped at 4. A missing feature is
      average.
    given:
      - input: ref('coorte', 'int_growth_features')
        format: csv
        rows: |
          first_year,second_year,area_code,parent_code,people,size,growth
          2010,2020,a,s,100,12,0.1
      - input: ref('coorte', 'growth_features')
        format: csv
        rows: |
          feature,centre,drift_per_year,scale
          size,9,0.1,1
          growth,0,0,0.01
          region_growth,0.1,0,0.1
    expect:
      format: csv
      rows: |
        term,score
        size,2
        growth,3
        region_growth,0
        growth x size,4
        growth x region_growth,0
        region_growth x size,0
