version: 2

models:
  - name: dim_standard_population
    description: >
      One row per standard population and age group, for age-standardised rates. The table macro `rates`, in the same
      schema, takes these names.
    data_tests:
      - grain:
          name: grain_dim_standard_population
          arguments: {columns: [standard, age_from]}
    columns:
      - name: standard
        data_type: varchar
        description: >
          `who` (Ahmad and others, 2001), `segi` (Segi, 1960), any other of standard_populations.csv, each census of
          the data set as `census_2010`, and the latest of those as `census`.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: share
        data_type: double
        description: The group's share of the standard, with both sexes together. A standard's shares add up to 1.
