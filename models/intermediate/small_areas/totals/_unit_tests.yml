version: 2

unit_tests:
  - name: aibi_under_a_flat_parent
    model: int_aibi_lines
    description: >
      x and y keep their lines. Under the flat parent, u's share rose from 0.6 to 0.7 in ten years.
    given:
      - input: ref('coorte', 'int_small_area_projections')
        format: csv
        rows: |
          projection_id,totals_from,grouped_below,is_computed,first_census,base_year
          p,aibi,0,true,2000,2010
      - input: ref('coorte', 'int_small_area_members')
        format: csv
        rows: |
          projection_id,area_code,parent_code
          p,x,growing
          p,y,growing
          p,u,flat
          p,v,flat
      - input: ref('coorte', 'int_aibi_coefficients')
        format: csv
        rows: |
          area_code,parent_code,first_year,second_year,years_between,p0,p1,r0,r1,a,b
          x,growing,2000,2010,10,600,750,1000,1100,1.5,-900
          y,growing,2000,2010,10,400,350,1000,1100,-0.5,900
          u,flat,2000,2010,10,600,700,1000,1000,,
          v,flat,2000,2010,10,400,300,1000,1000,,
      - input: ref('coorte', 'int_parent_populations')
        format: csv
        rows: |
          projection_id,parent_code,year,population
          p,growing,2010,1100
          p,flat,2010,1000
    expect:
      format: csv
      rows: |
        area_code,a,b,is_parent_flat,share_change_per_year
        x,1.5,-900,false,0
        y,-0.5,900,false,0
        u,0.7,0,true,0.01
        v,0.3,0,true,-0.01

  - name: aibi_totals_stay_positive
    model: int_aibi_totals
    description: >
      At 2,000, y's line gives -100. It stops at a tenth of its census share, 60, and both are scaled by 2000 / 2160.
    given:
      - input: ref('coorte', 'int_aibi_lines')
        format: csv
        rows: |
          projection_id,area_code,parent_code,base_year,a,b,share_change_per_year,base_share
          p,x,state,2010,1.5,-900,0,0.7
          p,y,state,2010,-0.5,900,0,0.3
      - input: ref('coorte', 'int_parent_populations')
        format: csv
        rows: |
          projection_id,parent_code,year,population,is_output
          p,state,2020,1200,true
          p,state,2030,2000,true
    expect:
      format: csv
      rows: |
        area_code,year,population,is_floored
        x,2020,900,false
        y,2020,300,false
        x,2030,1944.444444,false
        y,2030,55.555556,true

  - name: a_backtest_takes_the_parameters_fitted_without_its_parent
    model: int_growth_parameters
    description: >
      Parent z was in no fit, so the parameters of all parents are already out of sample for it. Parent y is not in
      Brazil, and only shares the code of a state that was held out.
    given:
      - input: ref('coorte', 'int_small_area_projections')
        format: csv
        rows: |
          projection_id,has_intervals,is_computed,holds_out_parent
          real,true,true,false
          test,true,true,true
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
