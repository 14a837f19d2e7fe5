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
      - name: release_name
        data_type: varchar
        description: The name that `coorte run --release` gave these figures; null if it gave none.
      - name: release_date
        data_type: date
        description: The day on which they were built.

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

  - name: fct_census
    description: >
      One row per area, census, sex and five-year group, moved to 1 July, with unknown ages spread. Each census is on
      its own boundaries.
    data_tests:
      - grain:
          name: grain_fct_census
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
        description: '{{ doc("population") }}'
