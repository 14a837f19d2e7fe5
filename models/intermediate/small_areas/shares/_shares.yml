version: 2

models:
  - name: int_small_area_shares
    description: One row per projection with ages, small area, year of results and sex, with its shares by age.
    config: {tags: working}

  - name: int_official_scales
    description: >
      One row per projection that has intervals or matches official totals, small area on the latest boundaries and
      year, with the official total over the projection's.
    config: {tags: working}

  - name: int_moved_shares
    description: One row per projection, area whose boundaries changed since its base census, year and sex.

  - name: int_unplanned_shares
    description: The rows of int_small_area_shares on the latest boundaries, without the backtests.
    config: {tags: working}

  - name: int_planned_changes
    description: One row per row of planned_changes.csv and projection that it reaches, with its fault if it has one.

  - name: int_planned_cells
    description: One row per projection, small area whose parent has a planned change, year, sex and age group.

  - name: int_changes_applied
    description: One row per projection, such area, year and sex, with its shares of the parent after the changes.

  - name: int_planned_shares
    description: The rows of int_unplanned_shares after the changes.
    config: {tags: working}
