version: 2

unit_tests:
  - name: a_projection_inherits_what_it_leaves_empty
    model: stg_projections
    description: >
      A parent projection replaces the inherited parent reference.
    given:
      - input: ref('coorte', 'projections')
        format: csv
        rows: |
          projection_id,based_on,method,shrinkage,parent_reference,parent_projection
          a,,cohort_ratio,none,ibge2018,
          b,a,,parent,,
          c,b,,,,cedeplar
      - input: ref('coorte', 'stg_brazil_areas')
        rows: []
      - input: ref('coorte', 'reference_projections')
        rows: []
    expect:
      format: csv
      rows: |
        projection_id,method,shrinkage,parent_reference,parent_projection
        a,cohort_ratio,none,ibge2018,
        b,cohort_ratio,parent,ibge2018,
        c,cohort_ratio,parent,,cedeplar

  - name: any_age_groups_become_five_year_groups
    model: stg_reference_projections
    description: >
      20 people a year of age stay so when split; single ages add up; the open group takes the rest of its five years.
    given:
      - input: ref('coorte', 'reference_projections')
        format: csv
        rows: |
          source,area_code,year,sex,age_from,age_to,population
          s,a,2020,male,0,0,20
          s,a,2020,male,1,6,120
          s,a,2020,male,7,16,200
          s,a,2020,male,17,,7
    expect:
      format: csv
      rows: |
        age_from,is_open,population
        0,false,100
        5,false,100
        10,false,100
        15,true,47
