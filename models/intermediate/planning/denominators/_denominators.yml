version: 2

models:
  - name: int_series_shares
    description: One row per small area on the latest boundaries, census and sex, with its shares of the parent by age.
    config: {tags: working}

  - name: int_series_parents
    description: One row per parent, year before the last census, sex and age group.

  - name: int_series_intervals
    description: One row per small area, pair of consecutive censuses and sex, with its shares at both.
    config: {tags: working}

  - name: int_series_pyramids
    description: >
      One row per small area, year and sex, from the first census to the horizon of `current`, with its age groups as a
      list.
    data_tests:
      - grain:
          name: grain_int_series_pyramids
          arguments: {columns: [area_code, year, sex]}

  - name: int_official_ratios
    description: One row per small area and year, with the official total over the series's.
    data_tests:
      - grain:
          name: grain_int_official_ratios
          arguments: {columns: [area_code, year]}

  - name: int_series_bends
    description: One row per small area with indicators and year between censuses, with ln(total / straight line).

  - name: int_current
    description: One row if the projection `current` is built, with its settings.

  - name: int_current_pyramids
    description: One row per area of the level of `current`, year of results and sex, with its people by age as a list.
    config: {tags: working}

  - name: int_series_lines
    description: One row per small area, year before the last census and sex, with its shares along two straight lines.

  - name: int_series_patterned
    description: The rows of int_series_lines, with the shares of the people in households.

  - name: int_summed_pyramids
    description: One row per group or parent of small areas, year and sex, with the sum of their series as a list.
