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
