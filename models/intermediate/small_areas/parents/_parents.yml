version: 2

models:
  - name: int_parent_fertility
    description: One row per revision or component projection, area, date and five-year group of mothers.
    config: {tags: working}

  - name: int_parent_vital_rates
    description: One row per small-area projection with rates, parent, year of results, sex and age group.
    config: {tags: working}

  - name: int_parent_sources
    description: One row per reference or component projection, area, year, sex and five-year age group.
    config: {tags: working}

  - name: int_small_area_members
    description: One row per small-area projection and area of its base census, with its parent.

  - name: int_small_area_projections
    description: One row per small-area projection, with its parents' source and the reason if an input is missing.

  - name: int_parent_populations
    description: One row per small-area projection, parent, year, sex and age group.
    config: {tags: working}

  - name: int_open_ages
    description: One row per small-area projection that can be built, with the open age of its areas and parents.

  - name: int_parent_rollup
    description: One row per small-area projection, parent and area at or above it that gets results.

  - name: int_parent_pyramids
    description: One row per projection with ages, parent, year of results and sex, with its age groups as a list.

  - name: int_area_sizes
    description: One row per projection with intervals and small area, with its size class at the base census.
