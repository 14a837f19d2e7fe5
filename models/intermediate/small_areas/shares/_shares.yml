version: 2

models:
  - name: int_small_area_shares
    description: >
      One row per run that has shares of its own, small area, year of results and sex, with its shares of its parent by
      age.

  - name: int_official_scales
    description: >
      One row per projection that has intervals or matches official totals, small area on the latest boundaries and
      year, with the official total over the projection's.

  - name: int_planned_changes
    description: One row per row of planned_changes.csv and projection that it reaches, with its fault if it has one.

  - name: int_planned_cells
    description: One row per projection, small area whose parent has a planned change, year, sex and age group.
    config: {tags: working}

  - name: int_changes_applied
    description: One row per projection, such area, year and sex, with its shares of the parent after the changes.
    config: {tags: working}

  - name: int_planned_shares
    description: >
      One row per projection with ages, small area, year of results and sex, with its shares and its parent's people.

  - name: int_area_shares
    description: >
      The rows of int_small_area_shares on the latest boundaries, without the backtests. Scenarios, and projections that
      match official totals, read these too.

  - name: int_borrowed_shares
    description: >
      One row per projection, small area, year and sex for which the stored shares do not serve as they are, with its
      shares before any planned change.
    config: {tags: working}

  - name: int_adapted_shares
    description: The rows of int_borrowed_shares after the planned changes.

  - name: int_small_area_pyramids
    description: The rows of int_planned_shares with `scale`. An area's people are shares * parent_people * scale.

  - name: int_upper_populations
    description: One row per small-area projection with ages, area at or above its parents, year, sex and age group.
