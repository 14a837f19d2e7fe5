version: 2

unit_tests:
  - name: cohort_ratio_is_observed_over_expected
    model: int_cohort_ratios
    description: >
      The parent's cohort kept 90%, so 180 of 200 were expected; 198 is 1.1 times that. An empty cohort has no ratio.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          level,first_year,second_year,area_code,sex,age_from,first_population,second_population
          town,2000,2010,a,male,0,200,198
          town,2000,2010,a,male,5,0,3
      - input: ref('coorte', 'int_cohorts_aligned')
        format: csv
        rows: |
          level,first_year,second_year,area_code,sex,age_from,first_population,second_population
          town,2000,2010,state,male,0,1000,900
          town,2000,2010,state,male,5,1000,900
      - input: ref('coorte', 'stg_areas')
        format: csv
        rows: |
          area_code,parent_code
          a,state
      - input: ref('coorte', 'int_small_area_projections')
        format: csv
        rows: |
          level,first_census,base_year,follows_cohorts
          town,2000,2010,true
    expect:
      format: csv
      rows: |
        age_from,expected,cohort_ratio
        0,180,1.1
        5,,

  - name: marshall_vector
    model: int_cohort_ratios_shrunk
    description: >
      The result of EBest in the R package spdep.
    given:
      - input: ref('coorte', 'int_cohort_ratios')
        format: csv
        rows: |
          first_year,second_year,parent_code,sex,age_from,area_code,observed,expected,cohort_ratio
          2000,2010,state,male,0,a,30,20,1.5
          2000,2010,state,male,0,b,95,100,0.95
          2000,2010,state,male,0,c,480,500,0.96
          2000,2010,state,male,0,d,2100,2000,1.05
      - input: ref('coorte', 'int_small_area_projections')
        rows:
          - {first_census: 2000, base_year: 2010, shrinkage: parent, follows_cohorts: true}
      - input: ref('coorte', 'stg_areas')
        rows: [{area_code: a}, {area_code: b}, {area_code: c}, {area_code: d}]
    expect:
      format: csv
      rows: |
        area_code,cohort_ratio_shrunk
        a,1.046403
        b,1.021448
        c,1.000941
        d,1.045694

  - name: k_over_ten_years
    model: int_k_factors
    description: >
      The roots of D are 1.1, 0.9 and, for the open cohort, 1.2. K is the mean of two neighbours, and K(0) = K(5).
    given:
      - input: ref('coorte', 'int_cohort_ratios_shrunk')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort,area_code,sex,age_from,cohort_ratio
          2000,2010,10,10,a,male,0,1.21
          2000,2010,10,10,a,male,5,0.81
          2000,2010,10,10,a,male,10,1.44
    expect:
      format: csv
      rows: |
        age_from,k_raw
        0,1
        5,1
        10,1.05
        15,1.2

  - name: k_over_five_years
    model: int_k_factors
    description: >
      K is D.
    given:
      - input: ref('coorte', 'int_cohort_ratios_shrunk')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort,area_code,sex,age_from,cohort_ratio
          2005,2010,5,5,a,male,0,1.21
          2005,2010,5,5,a,male,5,0.81
    expect:
      format: csv
      rows: |
        age_from,k_raw
        0,1.21
        5,0.81

  - name: k_over_twelve_years
    model: int_k_factors
    description: >
      D is 2 ^ (12 / 5) for the first cohort, a five-year pace of 2, and 1 for the rest. That cohort spent 5 of 10
      observed years at ages 5-9 and 2 of 12 at ages 10-14.
    given:
      - input: ref('coorte', 'int_cohort_ratios_shrunk')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort,area_code,sex,age_from,cohort_ratio
          2010,2022,12,5,a,male,0,5.278031643
          2010,2022,12,5,a,male,5,1
    expect:
      format: csv
      rows: |
        age_from,k_raw
        0,1.5
        5,1.5
        10,1.166667
        15,1

  - name: fertility_index
    model: int_child_woman_ratios
    description: >
      60 children to 150 women aged 15-49, or to 100 aged 15-44, against the parent's 0.32 and 0.4.
    given:
      - input: ref('coorte', 'int_census_midyear')
        format: csv
        rows: |
          area_code,year,sex,age_from,population
          a,2010,male,0,31
          a,2010,female,0,29
          a,2010,female,15,100
          a,2010,female,45,50
          a,2010,male,20,500
          state,2010,male,0,320
          state,2010,female,40,800
          state,2010,female,45,200
      - input: ref('coorte', 'stg_areas')
        format: csv
        rows: |
          area_code,parent_code
          a,state
    expect:
      format: csv
      rows: |
        child_woman_ratio,child_woman_ratio_15_44,fertility_index,fertility_index_15_44
        0.4,0.6,1.25,1.5

  - name: aibi_coefficients
    model: int_aibi_coefficients
    description: >
      x took 150 of its parent's 100 new people: a = 1.5 and b = 600 - 1.5 * 1000. Under the flat parent, u's share rose
      from 0.6 to 0.7 in ten years.
    given:
      - input: ref('coorte', 'int_small_area_projections')
        format: csv
        rows: |
          projection_id,method,needs_ages,first_census,base_year
          p,aibi,false,2000,2010
      - input: ref('coorte', 'int_small_area_members')
        format: csv
        rows: |
          projection_id,area_code,parent_code
          p,x,growing
          p,y,growing
          p,u,flat
          p,v,flat
      - input: ref('coorte', 'int_census_growth')
        format: csv
        rows: |
          area_code,first_year,second_year,years_between,first_population,second_population
          x,2000,2010,10,600,750
          y,2000,2010,10,400,350
          u,2000,2010,10,600,700
          v,2000,2010,10,400,300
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
      - input: ref('coorte', 'int_aibi_coefficients')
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
