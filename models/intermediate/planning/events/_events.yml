version: 2

models:
  - name: int_registered_births
    description: One row per area and year, with its births by residence from one source.

  - name: int_parent_events
    description: One row per small-area projection with rates, parent, period and sex, with its births and deaths.

  - name: int_small_area_exposures
    description: One row per projection, small area and year, with its yearly events at its parent's rates.
    config: {tags: working}

  - name: int_small_area_births
    description: The rows of int_small_area_exposures, with the area's fertility relative to its parent's.

  - name: int_small_area_events
    description: >
      One row per projection, small area and period, with its people at both ends, its shares of its parent's births and
      deaths, the factors on its parent's rates that give those, and its life expectancy less its parent's.

  - name: int_parent_schedules
    description: >
      One row per small-area projection, parent, period and age of mother, with the rate and the women of mid-period.

  - name: int_rolled_fertility
    description: One row per small-area projection, area at or above its parents, period and age of mother.

  - name: int_rolled_events
    description: One row per small-area projection with rates, area at or above its parents, period and sex.

  - name: int_fertility_levels
    description: >
      One row per projection, area that is not a small one and period, with its TFR; and one more for the rates that a
      parent gives its small areas.
