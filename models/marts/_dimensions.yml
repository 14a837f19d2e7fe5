version: 2

models:
  - name: dim_area
    description: One row per area of the data set, of any level.
    data_tests:
      - grain:
          name: grain_dim_area
          arguments: {columns: [area_code]}
    columns:
      - name: area_code
        data_type: varchar
        description: The area's code, as text (IBGE's in Brazil).
      - name: name
        data_type: varchar
        description: The area's name.
      - name: level
        data_type: varchar
        description: '{{ doc("level") }}'
      - name: parent_code
        data_type: varchar
        description: The area one level up; null at the top.
        data_tests:
          - relationships:
              arguments: {to: ref('dim_area'), field: area_code}
      - name: depth
        data_type: integer
        description: Levels below the top, which is 0.
      - name: abbreviation
        data_type: varchar
        description: The state's abbreviation (sigla da UF), where given.
      - name: intermediate_region_code
        data_type: varchar
        description: IBGE's intermediate region (região geográfica intermediária).
      - name: immediate_region_code
        data_type: varchar
        description: IBGE's immediate region (região geográfica imediata).
      - name: latitude
        data_type: double
        description: Latitude of a point in the area, in degrees.
      - name: longitude
        data_type: double
        description: Longitude of that point, in degrees.
      - name: last_census_year
        data_type: integer
        description: Year of the last census that counted the area.
      - name: last_census_population
        data_type: double
        description: People counted then, on the census's own date and boundaries.
      - name: boundary_status
        data_type: varchar
        description: >
          What happened since the first census: `unchanged`, `new`, `changed` (it gave or took territory), `unknown_origin` (new, and not in
          area_changes), `extinct`, or `no_data` (no census or estimate, so no results).

  - name: dim_projection
    description: One row per projection asked for, built or not, with its settings as resolved against the data set.
    data_tests:
      - grain:
          name: grain_dim_projection
          arguments: {columns: [projection_id]}
    columns:
      - name: projection_id
        data_type: varchar
        description: The projection's name.
      - name: method
        data_type: varchar
        description: The method; docs/methods.md gives each one's formulas.
      - name: status
        data_type: varchar
        description: >
          `built`, or `skipped` when the data set lacks an input.
      - name: reason
        data_type: varchar
        description: Why it was skipped; null when built.
      - name: description
        data_type: varchar
        description: What the projection is, in a line.
      - name: level
        data_type: varchar
        description: The lowest level that it has results for.
      - name: first_census
        data_type: integer
        description: Year of the earlier of the two censuses behind a small-area projection.
      - name: base_year
        data_type: integer
        description: The year that it starts from.
      - name: horizon_year
        data_type: integer
        description: The year that it ends in.
      - name: country_horizon_year
        data_type: integer
        description: The year up to which the country goes on alone after horizon_year; null if it does not.
      - name: base_reference
        data_type: varchar
        description: The reference projection that supplied the base population, or `reconciled`; null for a census.
      - name: parent_reference
        data_type: varchar
        description: The reference projection that its small areas add up to.
      - name: parent_projection
        data_type: varchar
        description: The projection of this warehouse that its small areas add up to.
      - name: fertility
        data_type: varchar
        description: The fertility assumption of a component projection.
      - name: mortality
        data_type: varchar
        description: The mortality assumption of a component projection.
      - name: migration
        data_type: varchar
        description: The migration assumption of a component projection.
      - name: shrinkage
        data_type: varchar
        description: What the cohort ratios were shrunk towards.
      - name: has_ages
        data_type: boolean
        description: Whether it is in fct_population; otherwise it has totals only.
      - name: purpose
        data_type: varchar
        description: >
          `recommended`; `baseline`, built from a revision; `scenario`; `replication` of a publication; or a method kept
          for `comparison`.
      - name: is_for_planning
        data_type: boolean
        description: False for a projection that has a caution.
      - name: caution
        data_type: varchar
        description: Why not to plan with it; null if there is no such reason.
      - name: built_from
        data_type: varchar
        description: >
          The revision that gave it its base, rates and implied migration. Agreeing with that revision is then no test
          of either.
      - name: scenario_of
        data_type: varchar
        description: The projection whose shares of each sex and age a scenario keeps.

  - name: dim_dataset
    description: One row, about the data set and the program that built this warehouse.
    data_tests:
      - grain:
          name: grain_dim_dataset
          arguments: {columns: [name]}
    columns:
      - name: name
        data_type: varchar
        description: The name in dataset.csv, or else the data set's folder.
      - name: is_synthetic
        data_type: boolean
        description: True when the figures are invented, as in the demo.
      - name: coorte_version
        data_type: varchar
        description: The version of Coorte that built the warehouse.
      - name: format_version
        data_type: integer
        description: The version of the data set and warehouse formats.

  - name: dim_dataset_files
    description: One row per file read from the data set.
    data_tests:
      - grain:
          name: grain_dim_dataset_files
          arguments: {columns: [file_name]}
    columns:
      - name: file_name
        data_type: varchar
        description: The file's name.
      - name: row_count
        data_type: bigint
        description: Rows read from it; null for the boundaries.
      - name: sha256
        data_type: varchar
        description: SHA-256 of its bytes.

  - name: dim_settings
    description: >
      One row per option and value given to the last `coorte run`. Each projection's own settings are in dim_projection.
    data_tests:
      - grain:
          name: grain_dim_settings
          arguments: {columns: [setting, value]}
    columns:
      - name: setting
        data_type: varchar
        description: >
          `only`, `threads` or `memory_limit`.
      - name: value
        data_type: varchar
        description: The value given.
