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
