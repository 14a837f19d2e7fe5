version: 2

models:
  - name: int_parent_fertility
    description: One row per revision or component projection, area, date and five-year group of mothers.
    config: {tags: working}

  - name: int_parent_birth_rates
    description: One row per small-area projection, parent, step or year of results, and five-year group of mothers.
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
    description: >
      The plan: one row per small-area projection of int_projection_settings, with its parents' source and the reason if
      an input is missing.
    columns:
      - name: shares_id
        description: >
          The projection whose shares of the parents it has: itself, or the one that it is based on if it is a scenario
          or only matches that one to official totals.
      - name: is_computed
        description: Whether it is built and has shares of its own. The steps of the methods have rows for these alone.
      - name: is_raked
        description: Whether its shares are a combination's, which are raked in every year.
      - name: output_years
        description: The years of its results.
      - name: rates_source
        description: >
          The component projection whose births and deaths it shares, or else its revision. `rates_kind` says which.

  - name: int_chosen_parents
    description: >
      One row per small-area projection, with the source that its areas add up to, that source's last year, and the
      parents that it lacks.
    config: {tags: working}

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
    description: One row per computed projection with intervals and small area, with its size class at the base census.
    config: {tags: working}
