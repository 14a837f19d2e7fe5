version: 2

unit_tests:
  - name: age_structure
    model: int_age_structures
    description: Of 100 people, 30 are children and 10 are old; the 50th is a third into ages 30-34.
    given:
      - input: ref('coorte', 'int_small_area_pyramids')
        format: sql
        rows: |
          select 'p' as projection_id, 'a' as area_code, 2020 as year, *, 1 / 2 as scale, list_resize([1], 14, 1) as shares
          from (values
              ('male', [0, 0, 60, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20]),
              ('female', [0, 0, 0, 0, 0, 0, 120, 0, 0, 0, 0, 0, 0, 0])
          ) as pyramids (sex, parent_people)
      - input: ref('coorte', 'int_upper_populations')
        rows: []
      - input: ref('coorte', 'int_component_populations')
        rows: []
    expect:
      format: sql
      rows: |
        select 'p' as projection_id, 'a' as area_code, 2020 as year, 1e2 as population, 3e1 as population_0_14,
            6e1 as population_15_64, 1e1 as population_65_plus, 200 / 3 as sex_ratio, 95 / 3 as median_age
