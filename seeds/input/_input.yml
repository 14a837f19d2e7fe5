# The files of a data set. The CSVs beside this file come with only their headers: fill them in, or name another folder.
# coorte.dataset checks every seed's rows against its `column_types` and `meta`:
#   key        columns that identify a row; a data set's row replaces a shipped row with the same key
#   optional   columns that may be absent or empty
#   choices    the values that a text column accepts
#   limits     [lowest, highest] of a number, null for no limit; a number without limits must not be negative
#   replace_by a data set's row replaces all shipped rows that share these columns
#   areas      columns that must name an area of areas.csv
#   counts     columns that are read as `population`, `births` and `deaths` are: `-` is zero, and 10.351 is whole
#   ages       `complete`: each series runs from 0 to an open group; `contiguous`: it has no gap or overlap;
#              `disjoint`: it has no overlap; `ranges`: they may overlap, and either end may be empty
#   numbered   the seed gains `file_row`, for an error that only the build can find
#   required   the data set must have this file
#   generated  written by Coorte, never read from the data set
version: 2

seeds:
  - name: areas
    description: One row per area, of any level, on the latest boundaries.
    config:
      column_types:
        area_code: varchar
        name: varchar
        level: varchar
        parent_code: varchar
        abbreviation: varchar
        intermediate_region_code: varchar
        immediate_region_code: varchar
        latitude: double
        longitude: double
        intermediate_region_name: varchar
        immediate_region_name: varchar
      meta:
        required: true
        key: [area_code]
        optional:
          [parent_code, abbreviation, intermediate_region_code, immediate_region_code, latitude, longitude,
           intermediate_region_name, immediate_region_name]
        limits: {latitude: [-90, 90], longitude: [-180, 180]}
        areas: [parent_code]

  - name: area_groups
    description: One row per grouping, such as health regions, and area that lies in one of its groups.
    config:
      column_types: {grouping: varchar, group_code: varchar, group_name: varchar, area_code: varchar}
      meta:
        key: [grouping, group_code, area_code]
        optional: [group_name]
        areas: [area_code]

  - name: census
    description: One row per area, census, sex and age group. Each census is on its own boundaries.
    config:
      column_types:
        area_code: varchar
        reference_date: date
        sex: varchar
        age_from: integer
        age_to: integer
        population: double
        basis: varchar
      meta:
        required: true
        key: [area_code, reference_date, sex, age_from, age_to]
        optional: [basis]
        choices: {sex: [male, female], basis: [count, sample, fitted]}
        areas: [area_code]
        ages: complete

  - name: census_totals
    description: One row per area and census, for exact totals or censuses without ages.
    config:
      column_types: {area_code: varchar, reference_date: date, population: double}
      meta:
        key: [area_code, reference_date]
        areas: [area_code]

  - name: area_changes
    description: One row per area and area that it took territory from.
    config:
      column_types: {area_code: varchar, parent_area_code: varchar, first_year: integer}
      meta:
        key: [area_code, parent_area_code]
        areas: [area_code, parent_area_code]

  - name: institutional_population
    description: >
      One row per area, year, sex and age group; residents of prisons, barracks, halls and homes, whom the census
      counts too.
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, population: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        areas: [area_code]
        ages: disjoint

  - name: symptomatic_indicators
    description: >
      One row per area, year, indicator and source; a count from a register that follows the population, on the
      boundaries of its year. `births` and `deaths` are by residence. A missing row is unknown, not zero.
    config:
      column_types: {area_code: varchar, year: integer, indicator: varchar, value: double, source: varchar}
      meta:
        key: [area_code, year, indicator, source]
        optional: [source]
        counts: [value]
        areas: [area_code]

  - name: life_tables
    description: One row per source, area, year, sex and age group, with qx, mx or both.
    config:
      column_types:
        source: varchar
        area_code: varchar
        year: integer
        sex: varchar
        age_from: integer
        age_to: integer
        qx: double
        mx: double
        ax: double
      meta:
        key: [source, area_code, year, sex, age_from, age_to]
        optional: [qx, mx, ax]
        choices: {sex: [male, female]}
        limits: {qx: [0, 1]}
        areas: [area_code]
        ages: complete

  - name: fertility_rates
    description: One row per source, area, year and mother's age group; births per woman and year (TEF).
    config:
      column_types:
        {source: varchar, area_code: varchar, year: integer, age_from: integer, age_to: integer, asfr: double}
      meta:
        key: [source, area_code, year, age_from, age_to]
        limits: {asfr: [0, 1]}
        areas: [area_code]
        ages: contiguous

  - name: births
    description: One row per area, year and mother's age group; registered births.
    config:
      column_types: {area_code: varchar, year: integer, age_from: integer, age_to: integer, births: double}
      meta:
        key: [area_code, year, age_from, age_to]
        areas: [area_code]

  - name: deaths
    description: One row per area, year, sex and age group; registered deaths.
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, deaths: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        areas: [area_code]
        ages: complete

  - name: reference_projections
    description: One row per source, area, year, sex and age group of somebody else's projection, on 1 July.
    config:
      column_types:
        source: varchar
        area_code: varchar
        year: integer
        sex: varchar
        age_from: integer
        age_to: integer
        population: double
      meta:
        key: [source, area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        areas: [area_code]
        ages: complete

  - name: reference_indicators
    description: One row per source, area, year, indicator and sex of a reference projection.
    config:
      column_types:
        {source: varchar, area_code: varchar, year: integer, indicator: varchar, sex: varchar, value: double}
      meta:
        key: [source, area_code, year, indicator, sex]
        choices: {sex: [male, female, both]}
        limits: {value: [null, null]}
        areas: [area_code]

  - name: reference_estimates
    description: One row per source, area and year; official totals on 1 July.
    config:
      column_types: {source: varchar, area_code: varchar, year: integer, population: double}
      meta:
        key: [source, area_code, year]
        areas: [area_code]

  - name: dataset
    description: One row per property of the data set, such as `name`, or `synthetic` with the value `true`.
    config:
      column_types: {property: varchar, value: varchar}
      meta:
        key: [property]

  - name: dataset_files
    description: One row per file read from the data set.
    config:
      column_types: {file_name: varchar, row_count: bigint, sha256: varchar}
      meta:
        generated: true
        key: [file_name]

  - name: build
    description: One row, about the program that built the warehouse.
    config:
      column_types: {coorte_version: varchar, format_version: integer, dataset_folder_name: varchar}
      meta:
        generated: true
        key: [coorte_version]

  - name: settings
    description: One row per option of `coorte run` and value. With rows for `only`, no other projection is built.
    config:
      column_types: {setting: varchar, value: varchar}
      meta:
        generated: true
        key: [setting, value]

  - name: fixed_date_migrants
    description: >
      One row per census, origin and destination; residents of the destination who lived in the origin five years
      before (data fixa).
    config:
      column_types: {year: integer, origin_code: varchar, destination_code: varchar, migrants: double}
      meta:
        key: [year, origin_code, destination_code]
        counts: [migrants]
        areas: [origin_code, destination_code]
