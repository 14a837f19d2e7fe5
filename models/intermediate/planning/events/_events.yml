version: 2

models:
  - name: int_registered_births
    description: One row per area and year, with its births by residence from one source.

  - name: int_parent_events
    description: One row per small-area projection with rates, parent, period and sex, with its births and deaths.

  - name: int_small_area_exposures
    description: One row per projection, small area, year and sex, with its yearly events at its parent's rates.
    config: {tags: working}

  - name: int_small_area_births
    description: One row per projection, small area and period, with its fertility relative to its parent's.
    config: {tags: working}

  - name: int_small_area_events
    description: One row per projection, small area, period and sex, with its births and deaths.
    config: {tags: working}

  - name: int_parent_schedules
    description: >
      One row per small-area projection, parent, period and age of mother, with the rate and the women of mid-period.

  - name: int_fertility_scales
    description: >
      One row per small-area projection, small area and period, with the factor on its parent's rates that gives its
      births.

  - name: int_rolled_fertility
    description: One row per small-area projection, area at or above its parents, period and age of mother.
