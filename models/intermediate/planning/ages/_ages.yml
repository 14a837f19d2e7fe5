version: 2

models:
  - name: int_open_age_shares
    description: One row per parent, year of the series and sex, with the shares of the open group by five-year group.

  - name: int_cohort_irregularities
    description: One row per count in single ages, area, year, sex and cohort, with its people over the smooth curve's.
    config: {tags: working}

  - name: int_cohort_factors
    description: >
      One row per small area, sex and span of years, with a factor for each cohort, listed by its age at the horizon.

  - name: int_band_edges
    description: One row per row of age_bands.csv, with the places of its two edges in int_people_under_ages.

  - name: int_cells_to_round
    description: One row per small area, year of the series and sex, with its people by five-year group to 90+.
    config: {tags: working}

  - name: int_cells_rounded
    description: >
      The rows of int_cells_to_round in whole numbers, which add up to each area's rounded total and to its parent's
      cells.

  - name: int_people_under_ages
    description: >
      One row per area and year of the series, with the whole numbers of women and of men under each edge of a band.
    data_tests:
      - grain:
          name: grain_int_people_under_ages
          arguments: {columns: [area_code, year]}
