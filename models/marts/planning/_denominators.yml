version: 2

models:
  - name: fct_denominators
    description: >
      One row per small area, year, sex and five-year age group, on the latest boundaries: interpolated along cohorts
      between the censuses, and continued by the projection `current`. It has one level, so it can be added up; states
      are in fct_parent_denominators.
    data_tests:
      - grain:
          name: grain_fct_denominators
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: >
          Residents on 1 July. Areas add up to the reference projection of `current`, which includes people whom the
          censuses missed.
      - name: population_official
        data_type: double
        description: >
          The same, scaled so that each area's total is its official estimate or census count in the years that have
          one. The scale is interpolated between those years and held after the last.

  - name: fct_parent_denominators
    description: >
      One row per area above the small areas (state, region, country), year, sex and five-year age group: the sum of
      its small areas in fct_denominators.
    data_tests:
      - grain:
          name: grain_fct_parent_denominators
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: Residents on 1 July, including people whom the censuses missed.
      - name: population_official
        data_type: double
        description: The sum of the small areas once each is scaled to its official estimate or census count.
