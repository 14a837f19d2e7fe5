version: 2

models:
  - name: fct_households
    description: >
      One row per area of any level and year, from the first census with households to the horizon of `current`.
    data_tests:
      - grain:
          name: grain_fct_households
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year]}
    columns:
      - &area_code
        name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - &year
        name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - &households
        name: households
        data_type: double
        description: Occupied private households (domicílios) on 1 July, corrected for undercount as the people are.
      - &people_per_household
        name: people_per_household
        data_type: double
        description: All residents over households; in a census year, the census's.
      - &lower_95
        name: lower_95
        data_type: double
        description: Lower end of the 95% interval; null before the base year.
      - &lower_80
        name: lower_80
        data_type: double
        description: Lower end of the 80% interval; null before the base year.
      - &upper_80
        name: upper_80
        data_type: double
        description: Upper end of the 80% interval; null before the base year.
      - &upper_95
        name: upper_95
        data_type: double
        description: Upper end of the 95% interval; null before the base year.
      - &households_counted
        name: households_counted
        data_type: double
        description: The census's own count, on the latest boundaries; null in other years.
      - &new_households
        name: new_households
        data_type: double
        description: The change in the last year, which is the need for new dwellings before any replacement or vacancy.
      - &new_from_growth
        name: new_from_growth
        data_type: double
        description: The part of it that more people bring.
      - &new_from_smaller_households
        name: new_from_smaller_households
        data_type: double
        description: The part that fewer people per household bring.

  - name: fct_group_households
    description: >
      One row per grouping, group and year, as fct_households.
    data_tests:
      - grain:
          name: grain_fct_group_households
          config: {tags: checked_elsewhere}
          arguments: {columns: [grouping, group_code, year]}
    columns:
      - &grouping
        name: grouping
        data_type: varchar
        description: '{{ doc("grouping") }}'
      - &group_code
        name: group_code
        data_type: varchar
        description: '{{ doc("group_code") }}'
      - *year
      - *households
      - *people_per_household
      - *lower_95
      - *lower_80
      - *upper_80
      - *upper_95
      - *households_counted
      - *new_households
      - *new_from_growth
      - *new_from_smaller_households

  - name: fct_urban_population
    description: >
      One row per area of any level and year, from the first census with urban people to the horizon of `current`.
      Compare two years only if they have one definition.
    data_tests:
      - grain:
          name: grain_fct_urban_population
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year]}
    columns:
      - *area_code
      - *year
      - &urban
        name: urban
        data_type: double
        description: Urban residents on 1 July.
      - &rural
        name: rural
        data_type: double
        description: The rest of the population.
      - &urban_pct
        name: urban_pct
        data_type: double
        description: Urban residents in percent of all.
      - &definition
        name: definition
        data_type: varchar
        description: What urban means in this row, which is what it meant at the last census by then; `mixed` if its areas differ.

  - name: fct_group_urban_population
    description: >
      One row per grouping, group and year, as fct_urban_population.
    data_tests:
      - grain:
          name: grain_fct_group_urban_population
          config: {tags: checked_elsewhere}
          arguments: {columns: [grouping, group_code, year]}
    columns:
      - *grouping
      - *group_code
      - *year
      - *urban
      - *rural
      - *urban_pct
      - *definition

  - name: fct_scenario_households
    description: >
      One row per small area and year of `current` and of each projection that takes its shares, such as a scenario.
      It has the headship and urban shares of `current`, and its own people by age.
    data_tests:
      - grain:
          name: grain_fct_scenario_households
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - *year
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - *households
      - *urban
      - *rural
