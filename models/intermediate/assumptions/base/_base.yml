version: 2

models:
  - name: int_component_base
    description: One row per component projection, area, sex and age group of its base population.
    config: {tags: working}

  - name: int_component_sources
    description: One row per component projection, area, sex and five-year group of the population that it names.

  - name: int_country_weights
    description: One row per component projection, area under the country and sex, with its base population.
