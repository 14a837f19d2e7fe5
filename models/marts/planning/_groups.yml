version: 2

models:
  - name: dim_group
    description: >
      One row per grouping and group: those of area_groups.csv, and the immediate and intermediate regions of areas.csv.
    data_tests:
      - grain:
          name: grain_dim_group
          arguments: {columns: [grouping, group_code]}
    columns:
      - name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - name: group_name
        data_type: varchar
        description: The group's name.
      - name: is_name_inferred
        data_type: boolean
        description: The data set gives no name, so the group goes by that of its largest area.
      - name: areas
        data_type: integer
        description: Number of areas of the lowest level in it.
      - name: last_census_population
        data_type: double
        description: People counted in those areas at their last census.

  - name: dim_group_area
    description: >
      One row per grouping and area of the lowest level that lies in one of its groups. Join it to any mart by area_code
      to add that up by group.
    data_tests:
      - grain:
          name: grain_dim_group_area
          arguments: {columns: [grouping, area_code]}
    columns:
      - name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - name: group_name
        data_type: varchar
        description: The group's name.
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'

  - name: population_by_group
    description: >
      One row per grouping, group, year, sex and five-year age group: the sum of its areas in fct_denominators. Keep one
      grouping before adding up.
    data_tests:
      - grain:
          name: grain_population_by_group
          config: {tags: checked_elsewhere}
          arguments: {columns: [grouping, group_code, year, sex, age_from]}
    columns:
      - name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - name: group_name
        data_type: varchar
        description: The group's name.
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
        description: The sum of its areas once each is scaled to its official estimate or census count.

  - name: fct_group_intervals
    description: >
      One row per grouping, group, year of `current` and broad age group. The errors of a group's areas partly cancel,
      and that of their parent does not.
    data_tests:
      - grain:
          name: grain_fct_group_intervals
          arguments: {columns: [grouping, group_code, year, age_group]}
    columns:
      - name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: age_group
        data_type: varchar
        description: >
          `all`, `0-14`, `15-64` or `65+`.
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: lower_95
        data_type: double
        description: Lower end of the 95% interval.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% interval.
      - name: upper_80
        data_type: double
        description: Upper end of the 80% interval.
      - name: upper_95
        data_type: double
        description: Upper end of the 95% interval.
      - name: base_error_pct
        data_type: double
        description: 100 times the 80% half-width, in logarithms, that the error of the base year gives alone. It does not grow.
      - name: parent_error_pct
        data_type: double
        description: The same for the future of the parent, or of the area itself if it is one.
      - name: split_error_pct
        data_type: double
        description: The same for the split within the parent. The three squares add up to that of the interval.

  - name: fct_group_age_bands
    description: >
      One row per grouping, group, year and band of age_bands.csv; the sum of its areas in fct_age_bands, with an
      interval of its own.
    data_tests:
      - grain:
          name: grain_fct_group_age_bands
          config: {tags: checked_elsewhere}
          arguments: {columns: [grouping, group_code, year, band]}
    columns:
      - name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: band
        data_type: varchar
        description: The band, as in dim_age_band.
      - name: sex
        data_type: varchar
        description: Its sex; null for both.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: bigint
        description: Whole people on 1 July.
      - name: lower_95
        data_type: bigint
        description: Lower end of the 95% interval; null before the base year.
      - name: lower_80
        data_type: bigint
        description: Lower end of the 80% interval; null before the base year.
      - name: upper_80
        data_type: bigint
        description: Upper end of the 80% interval; null before the base year.
      - name: upper_95
        data_type: bigint
        description: Upper end of the 95% interval; null before the base year.
