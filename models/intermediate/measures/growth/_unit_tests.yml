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
      - input: ref('coorte', 'int_neighbourhoods')
        format: csv
        rows: |
          area_code,neighbourhood
          a,1
          b,1
          c,1
          d,1
    expect:
      format: csv
      rows: |
        area_code,cohort_ratio_shrunk
        a,1.046403
        b,1.021448
        c,1.000941
        d,1.045694

  - name: passages_over_ten_years
    model: int_cohort_passages
    description: Each age was passed by two cohorts, for five years each. Age 0 is measured at 5.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort
          2000,2010,10,10
    expect:
      format: csv
      rows: &ten_years |
        first_year,second_year,span_years,open_cohort,step_age,age_from,years_there
        2000,2010,10,10,0,0,5
        2000,2010,10,10,0,5,5
        2000,2010,10,10,5,0,5
        2000,2010,10,10,5,5,5
        2000,2010,10,10,10,5,5
        2000,2010,10,10,10,10,5
        2000,2010,10,10,15,10,5
        2000,2010,10,10,15,10,5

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
      - input: ref('coorte', 'int_cohort_passages')
        format: csv
        rows: *ten_years
    expect:
      format: csv
      rows: |
        age_from,k_raw
        0,1
        5,1
        10,1.05
        15,1.2

  - name: passages_over_five_years
    model: int_cohort_passages
    description: Each cohort spent all five years on its own step.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort
          2005,2010,5,5
    expect:
      format: csv
      rows: &five_years |
        first_year,second_year,span_years,open_cohort,step_age,age_from,years_there
        2005,2010,5,5,0,0,5
        2005,2010,5,5,5,5,5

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
      - input: ref('coorte', 'int_cohort_passages')
        format: csv
        rows: *five_years
    expect:
      format: csv
      rows: |
        age_from,k_raw
        0,1.21
        5,0.81

  - name: passages_over_twelve_years
    model: int_cohort_passages
    description: The youngest cohort spent five years at 5-9 and two at 10-14. The open one stands for all older ones.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          first_year,second_year,span_years,open_cohort
          2010,2022,12,5
    expect:
      format: csv
      rows: &twelve_years |
        first_year,second_year,span_years,open_cohort,step_age,age_from,years_there
        2010,2022,12,5,0,0,5
        2010,2022,12,5,0,5,5
        2010,2022,12,5,5,0,5
        2010,2022,12,5,5,5,5
        2010,2022,12,5,10,0,2
        2010,2022,12,5,10,5,5
        2010,2022,12,5,10,5,5
        2010,2022,12,5,15,5,2
        2010,2022,12,5,15,5,5
        2010,2022,12,5,15,5,5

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
      - input: ref('coorte', 'int_cohort_passages')
        format: csv
        rows: *twelve_years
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
      - input: ref('coorte', 'constants')
        format: csv
        rows: |
          constant,value
          score_limit,3
          product_limit,4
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

  - name: aibi_coefficients
    model: int_aibi_coefficients
    description: >
      x took 150 of its parent's 100 new people: a = 1.5 and b = 600 - 1.5 * 1000. No line passes through a parent that
      did not change.
    given:
      - input: ref('coorte', 'int_area_ancestors')
        format: csv
        rows: |
          area_code,ancestor_code,distance
          x,x,0
          x,growing,1
          y,growing,1
          u,flat,1
          v,flat,1
      - input: ref('coorte', 'int_census_growth')
        format: csv
        rows: |
          area_code,first_year,second_year,first_population,second_population
          x,2000,2010,600,750
          y,2000,2010,400,350
          u,2000,2010,600,700
          v,2000,2010,400,300
    expect:
      format: csv
      rows: |
        area_code,a,b
        x,1.5,-900
        y,-0.5,900
        u,,
        v,,
