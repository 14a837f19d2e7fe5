version: 2

unit_tests:
  - name: a_path_changes_by_a_constant_ratio
    model: int_fertility_paths
    description: >
      From 0.09 to 0.04 in ten years passes 0.06.
    given:
      - input: ref('coorte', 'stg_fertility_paths')
        format: csv
        rows: |
          path,year,age_from,asfr
          p,2015,20,0.09
          p,2025,20,0.04
    expect:
      format: csv
      rows: |
        year,asfr
        2015,0.09
        2020,0.06
        2025,0.04

  - name: areas_are_placed_on_the_path
    model: int_machado_placements
    description: >
      The path's rates sum to 0.2, 0.16 and 0.14. `late` sums to 0.15. `young` sums to 0.21, nearest the first interval;
      its young mothers are far above the path's, so each rate is placed by itself for the first step.
    given:
      - input: ref('coorte', 'fertility_assumptions')
        format: csv
        rows: |
          fertility,method,path,first_year,by_age_above
          f,machado,p,2015,1.25
      - input: ref('coorte', 'int_starting_fertility')
        format: csv
        rows: |
          fertility,area_code,year,age_from,asfr
          f,late,2015,20,0.08
          f,late,2015,30,0.07
          f,young,2015,20,0.14
          f,young,2015,30,0.07
      - input: ref('coorte', 'int_fertility_paths')
        format: csv
        rows: |
          path,year,age_from,asfr
          p,2015,20,0.1
          p,2020,20,0.08
          p,2025,20,0.07
          p,2015,30,0.1
          p,2020,30,0.08
          p,2025,30,0.07
      - input: ref('coorte', 'stg_fertility_levels')
        rows: []
    expect:
      format: csv
      rows: |
        area_code,age_from,placed_in,first_step_placed_in
        late,20,2020,2020
        late,30,2020,2020
        young,20,2015,2015
        young,30,2015,2020
