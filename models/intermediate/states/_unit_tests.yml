version: 2

unit_tests:
  - name: projection_survival_ratios
    model: int_all_life_tables
    description: >
      5L0 = 4.8, 5L5 = 4.5 and T10 = 40.5, so 4.8 / 5, 4.5 / 4.8 and 40.5 / 45.
    given:
      - input: ref('coorte', 'int_life_tables')
        format: csv
        rows: |
          source,area_code,year,sex,age_from,person_years_above
          s,a,2010,male,0,49.8
          s,a,2010,male,1,48.82
          s,a,2010,male,5,45
          s,a,2010,male,10,40.5
      - input: ref('coorte', 'int_estimated_life_tables')
        rows: []
      - input: ref('coorte', 'int_projected_life_tables')
        rows: []
      - input: ref('coorte', 'int_component_projections')
        rows: []
    expect:
      format: csv
      rows: |
        age_from,survival_ratio
        0,0.96
        1,
        5,0.9375
        10,0.9
