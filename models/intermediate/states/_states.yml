version: 2

models:
  - name: int_component_rates
    description: >
      One row per component projection, area, step and sex, with its rates as lists by age group; missing migration is
      null.
    config: {tags: working}

  - name: int_component_projections
    description: One row per component projection, with the reason if an input is missing.

  - name: int_component_targets
    description: One row per projection that implies its migration, area, step, sex and five-year group of its revision.

  - name: int_components_projected
    description: >
      One row per projection, area, year, sex and age group with its population, and one without an age for the events
      of the step that starts in that year.
    config: {tags: working}

  - name: int_component_populations
    description: One row per component projection, area of any level, year, sex and age group.

  - name: int_component_fertility
    description: One row per component projection, area at or above its level, step and age of mother.

  - name: int_component_mortality
    description: One row per component projection, area and step, with life expectancy and infant mortality by sex.

  - name: int_component_events
    description: >
      One row per component projection, area at or above its level, period and sex, with its births, deaths and
      migrants.
