version: 2

models:
  - name: fct_life_tables
    description: One row per source, area, year, sex and age group of a life table (tábua de vida), with radix 100,000.
    data_tests:
      - grain:
          name: grain_fct_life_tables
          config: {tags: checked_elsewhere}
          arguments: {columns: [source_kind, source, area_code, year, sex, age_from]}
    columns:
      - name: source_kind
        data_type: varchar
        description: >
          `reference` for a table of the data set, `estimate` for one made here, `projection` for one projected.
      - name: source
        data_type: varchar
        description: The table's source, or the projection_id.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: The table's year; for a projection, the start of the step that used it.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: mx
        data_type: double
        description: Central death rate, per person-year.
      - name: qx
        data_type: double
        description: Probability of dying within the group.
      - name: ax
        data_type: double
        description: Years lived in the group by those who die in it.
      - name: lx
        data_type: double
        description: Survivors to the start of the group.
      - name: dx
        data_type: double
        description: Deaths in the group.
      - name: person_years
        data_type: double
        description: Years lived in the group (nLx).
      - name: person_years_above
        data_type: double
        description: Years lived from the start of the group on (Tx).
      - name: ex
        data_type: double
        description: Life expectancy at the start of the group.
      - name: survival_ratio
        data_type: double
        description: >
          Five-year projection survival ratio into the five-year group that starts at age_from: from birth at 0, from
          the last two groups at the open age. Null where age_from is no multiple of five.
