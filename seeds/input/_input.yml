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
# A column that a file's seeds share is a YAML anchor, which dbt parses faster than a doc block.
version: 2

anchors:
  - &area_code
    name: area_code
    description: The area's code in areas.csv, as text.
  - &sex
    name: sex
    description: "`male` or `female`."
  - &age_from
    name: age_from
    description: First age of the group, in completed years.
  - &age_to
    name: age_to
    description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
  - &source
    name: source
    description: >
      Whose figures these are, with the year of the revision, as in `ibge2024`. The highest year is the newest.
  - &calendar_year
    name: year
    description: The calendar year.
  - &census_year
    name: year
    description: The year of a census of that area.
  - &counted_age_from
    name: age_from
    description: First age of the group, in completed years. Empty, with age_to, for unknown age.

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
    columns:
      - name: area_code
        description: >
          The area's code, as text: `007` is not `7`. IBGE's have two digits for a state and seven for a municipality.
      - name: name
        description: The area's name.
      - name: level
        description: >
          The kind of area, such as `country`, `region`, `state` (UF) or `municipality`. Any name will do, but the
          shipped projections of states and of the country ask for `state` and `country`.
      - name: parent_code
        description: Code of the area that it lies in (área maior). Empty for the top area.
      - name: abbreviation
        description: A short name, such as `CE` for Ceará. May be empty.
      - name: intermediate_region_code
        description: Code of its intermediate region (região geográfica intermediária). May be empty.
      - name: immediate_region_code
        description: Code of its immediate region (região geográfica imediata). May be empty.
      - name: latitude
        description: >
          Of a point in the area, in decimal degrees, negative in the south; for the report's map. May be empty.
      - name: longitude
        description: Of the same point, in decimal degrees, negative in the west. May be empty.
      - name: intermediate_region_name
        description: Name of that intermediate region. If empty, it is named after its largest area.
      - name: immediate_region_name
        description: Name of that immediate region. If empty, it is named after its largest area.

  - name: area_groups
    description: One row per grouping, such as health regions, and area that lies in one of its groups.
    config:
      column_types: {grouping: varchar, group_code: varchar, group_name: varchar, area_code: varchar}
      meta:
        key: [grouping, group_code, area_code]
        optional: [group_name]
        areas: [area_code]
    columns:
      - name: grouping
        description: A way to group areas, such as `health_region` (região de saúde). Its groups must not overlap.
      - name: group_code
        description: The group's code within its grouping, as text.
      - name: group_name
        description: The group's name. If empty, it is named after its largest area.
      - name: area_code
        description: Code of a member, from areas.csv. A larger area brings all those under it.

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
    columns:
      - *area_code
      - name: reference_date
        description: The day that the count refers to, such as 2022-08-01.
      - *sex
      - *counted_age_from
      - *age_to
      - name: population
        description: Residents on the reference date.
      - name: basis
        description: >
          `count`, `sample` or `fitted`; how the figure was obtained. The report shows it, and no result depends on it.
          May be empty.

  - name: census_totals
    description: One row per area and census, for exact totals or censuses without ages.
    config:
      column_types: {area_code: varchar, reference_date: date, population: double}
      meta:
        key: [area_code, reference_date]
        areas: [area_code]
    columns:
      - *area_code
      - name: reference_date
        description: The day that the count refers to, such as 2022-08-01.
      - name: population
        description: Residents of both sexes and all ages on that day. As a total, it wins over the sum of census.csv.

  - name: area_changes
    description: One row per area and area that it took territory from.
    config:
      column_types: {area_code: varchar, parent_area_code: varchar, first_year: integer}
      meta:
        key: [area_code, parent_area_code]
        areas: [area_code, parent_area_code]
    columns:
      - name: area_code
        description: Code of the area that took territory, as a new municipality does.
      - name: parent_area_code
        description: Code of the area that gave it (município de origem); not the parent_code of areas.csv.
      - name: first_year
        description: The first year in which the area has a figure of its own.

  - name: territory_transfers
    description: One row per year and pair of small areas between which a boundary moved.
    config:
      column_types: {year: integer, from_area_code: varchar, to_area_code: varchar, people: double}
      meta:
        key: [year, from_area_code, to_area_code]
        counts: [people]
        areas: [from_area_code, to_area_code]
    columns:
      - name: year
        description: The first year whose census, official estimate and registers are on the new boundary.
      - name: from_area_code
        description: The area that gave the territory.
      - name: to_area_code
        description: The area that took it, under the same parent.
      - name: people
        description: Those who lived there in that year.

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
    columns:
      - *area_code
      - name: year
        description: The year of the count. Each census takes the area's nearest, up to five years after the base.
      - *sex
      - *age_from
      - *age_to
      - name: population
        description: >
          People in institutions (população em domicílios coletivos). A row of 0 says that the area has none, so that
          none are inferred.

  - name: households
    description: One row per smallest area and census; its households, on the boundaries of that census.
    config:
      column_types: {area_code: varchar, year: integer, households: double}
      meta:
        key: [area_code, year]
        counts: [households]
        areas: [area_code]
    columns:
      - *area_code
      - *census_year
      - name: households
        description: Occupied private households (domicílios particulares permanentes ocupados).

  - name: household_heads
    description: >
      One row per area of any level, census, sex and age group; heads of households. The groups start on multiples of
      five and end in an open one. Nobody below the first is a head.
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, heads: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female, both]}
        counts: [heads]
        areas: [area_code]
        ages: contiguous
    columns:
      - *area_code
      - *census_year
      - name: sex
        description: "`male` and `female`, or else `both`, for one area and year."
      - *age_from
      - *age_to
      - name: heads
        description: People who head a private household (pessoas responsáveis pelo domicílio), one to a household.

  - name: urban_population
    description: One row per smallest area and census; its urban residents, on the boundaries of that census.
    config:
      column_types: {area_code: varchar, year: integer, urban: double, definition: varchar}
      meta:
        key: [area_code, year]
        optional: [definition]
        counts: [urban]
        areas: [area_code]
    columns:
      - *area_code
      - *census_year
      - name: urban
        description: Residents of urban places (população urbana), in people. The rest of the census's total is rural.
      - name: definition
        description: >
          A label for the definition of urban that the figure is on, so that a change of definition is not taken for a
          trend. May be empty.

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
    columns:
      - *area_code
      - *calendar_year
      - name: indicator
        description: >
          What is counted (variável sintomática). The shipped model follows `births`, `deaths`, `electorate`, `turnout`
          and `valid_votes_president`; any other name needs `coorte fit`.
      - name: value
        description: The count of events in that year, or of people on the register.
      - name: source
        description: The register, such as `sinasc`, `sim` or `tse`. No ratio mixes two sources. May be empty.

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
    columns:
      - *source
      - *area_code
      - *calendar_year
      - *sex
      - *age_from
      - *age_to
      - name: qx
        description: >
          Probability of dying within the age group, 0 to 1. If empty, it follows from mx; a row needs one of the two.
      - name: mx
        description: Deaths per person-year in the age group. If empty, it follows from qx.
      - name: ax
        description: Mean years lived in the age group by those who die in it. If empty, a standard value for that age.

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
    columns:
      - *source
      - *area_code
      - *calendar_year
      - *age_from
      - name: age_to
        description: Last age of the group, inclusive. An empty one is read as a group five years wide.
      - name: asfr
        description: Births per woman and year (TEF), such as 0.085; not per 1,000.

  - name: births
    description: One row per area, year and mother's age group; registered births.
    config:
      column_types: {area_code: varchar, year: integer, age_from: integer, age_to: integer, births: double}
      meta:
        key: [area_code, year, age_from, age_to]
        areas: [area_code]
    columns:
      - *area_code
      - *calendar_year
      - *counted_age_from
      - *age_to
      - name: births
        description: Live births registered for that year, of both sexes, best by the mother's residence.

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
    columns:
      - *area_code
      - *calendar_year
      - *sex
      - *counted_age_from
      - *age_to
      - name: deaths
        description: Deaths registered for that year, from all causes.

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
    columns:
      - *source
      - *area_code
      - *calendar_year
      - *sex
      - *age_from
      - *age_to
      - name: population
        description: Residents on 1 July.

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
    columns:
      - *source
      - *area_code
      - *calendar_year
      - name: indicator
        description: >
          Projections read `e0` and `imr_per_1000` (TMI) by sex, and `net_migrants` (saldo migratório) for both. Others,
          such as `tfr`, `births` and `deaths`, are there to be compared with.
      - name: sex
        description: "`male`, `female` or `both`."
      - name: value
        description: >
          In the indicator's unit: years, infant deaths per 1,000 births, children per woman, or people in the year.

  - name: reference_estimates
    description: One row per source, area and year; official totals on 1 July.
    config:
      column_types: {source: varchar, area_code: varchar, year: integer, population: double}
      meta:
        key: [source, area_code, year]
        areas: [area_code]
    columns:
      - name: source
        description: >
          The publisher, such as `ibge`. Of several for one area and year, the first by name is the official one.
      - *area_code
      - *calendar_year
      - name: population
        description: Residents of both sexes and all ages on 1 July, on that year's boundaries.

  - name: dataset
    description: One row per property of the data set, such as `name`, or `synthetic` with the value `true`.
    config:
      column_types: {property: varchar, value: varchar}
      meta:
        key: [property]
    columns:
      - name: property
        description: >
          `name`, `synthetic`, `horizon`, `decimal_mark` or `date_order`. The last two may be set for one file, as in
          `census.decimal_mark`.
      - name: value
        description: >
          Any text for `name`; `true` for invented figures; the last year of `current`; `point` or `comma`; `dmy` or `mdy`.

  - name: dataset_files
    description: One row per file read from the data set.
    config:
      column_types: {file_name: varchar, row_count: bigint, sha256: varchar}
      meta:
        generated: true
        key: [file_name]
    columns:
      - name: file_name
        description: The file's name in the data set's folder.
      - name: row_count
        description: Rows read from it, without the header. Empty for a file that is not a table.
      - name: sha256
        description: SHA-256 of its bytes, in hexadecimal.

  - name: build
    description: One row, about the program that built the warehouse.
    config:
      column_types: {coorte_version: varchar, format_version: integer, dataset_folder_name: varchar, built_on: date}
      meta:
        generated: true
        key: [coorte_version]
    columns:
      - name: coorte_version
        description: The version of Coorte.
      - name: format_version
        description: The version of the data set's format.
      - name: dataset_folder_name
        description: Name of the data set's folder, which names a data set that has no `name` property.
      - name: built_on
        description: The day of the run.

  - name: settings
    description: One row per option of `coorte run` and value. With rows for `only`, no other projection is built.
    config:
      column_types: {setting: varchar, value: varchar}
      meta:
        generated: true
        key: [setting, value]
    columns:
      - name: setting
        description: >
          `only`, `horizon`, `release`, `threads` or `memory_limit`; `kept` or `outdated`, for a projection of the last
          warehouse; or `not_whole`, for a projection to skip because its areas are not the whole of their parents.
      - name: value
        description: The option's value, as text.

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
    columns:
      - name: year
        description: The year of the census.
      - name: origin_code
        description: Code of the area where they lived five years before, from areas.csv.
      - name: destination_code
        description: Code of the area where they lived at the census, of the same level as the origin.
      - name: migrants
        description: People of both sexes and all ages. A missing pair is zero, and those who stayed are ignored.
