version: 2

unit_tests:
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

  - name: sex_ratio_is_men_per_100_women
    model: int_sex_ratios
    description: A group without women has no ratio.
    given:
      - input: ref('coorte', 'int_census_midyear')
        format: csv
        rows: |
          area_code,year,sex,age_from,open_age,population
          town,2010,male,0,5,210
          town,2010,female,0,5,200
          town,2010,male,5,5,1
          town,2010,female,5,5,0
    expect:
      format: csv
      rows: |
        age_from,sex_ratio
        0,105
        5,
