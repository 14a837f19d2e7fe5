version: 2

models:
  - name: population_wide
    description: >
      One row per area, year, sex and age group, with names, for one projection at its lowest level, so that any sum
      within a year counts each person once. The projection is `current`, or else the built one with ages that has the
      lowest level, then the latest base year, then the latest horizon. A view: it stores no rows.
    data_tests:
      - grain:
          name: grain_population_wide
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: area_name
        data_type: varchar
        description: The area's name.
      - name: level
        data_type: varchar
        description: '{{ doc("level") }}'
      - name: parent_name
        data_type: varchar
        description: The name of the area one level up; null at the top.
      - name: state_code
        data_type: varchar
        description: The code of the state that the area is or lies in; null if there is none.
      - name: state_abbreviation
        data_type: varchar
        description: That state's abbreviation (sigla da UF).
      - name: state_name
        data_type: varchar
        description: That state's name.
      - name: region_name
        data_type: varchar
        description: The name of the region that the area is or lies in; null if there is none.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_group
        data_type: varchar
        description: The age group as text, such as `5-9`, `7` or `80+`. It does not sort; age_label does.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: age_label
        data_type: varchar
        description: The age group as text that sorts, for charts; `05-09`, `07`, `80+`, and from 100 on `age 100+`.
