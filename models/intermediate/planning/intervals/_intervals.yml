version: 2

models:
  - name: int_revised_censuses
    description: >
      One row per reference revision, parent, census year, sex and age group. The newest revision that knew a census
      is its correction.

  - name: int_revision_levels
    description: >
      One row per revision or count, parent, census after its first, component and range of ages, with its level then
      and at the census before.

  - name: int_revision_misses
    description: >
      One row per older revision or `history`, parent, census, component and range of ages, with ln(what happened /
      what was forecast).

  - name: int_error_runs
    description: One row per projection with intervals, and per older revision whose intervals are checked.
    config: {tags: working}

  - name: int_wandering_sizes
    description: One row per run, parent and row of parent_errors.csv, with the sizes learnt for that parent.
    config: {tags: working}

  - name: int_wholes
    description: One row per run, whole and parent in it, with the share of the parent that the whole holds.
    config: {tags: working}

  - name: int_error_ages
    description: >
      One row per range of ages or band and range that its errors are made of, with the weight of that range's width.

  - name: int_trajectory_paths
    description: One row per run with components, year, parent and sex, with its people and rates by five-year group.
    config: {tags: working}

  - name: int_trajectories
    description: >
      One row per run with components, whole, range of ages or band and year, with the standard errors over the
      trajectories of its people and of their last year's growth.
    config: {tags: working}

  - name: int_parent_errors
    description: >
      One row per run, whole, range of ages or band and year, with the half-widths in logarithms of the errors of its
      base, of its future and of a year's growth.

  - name: int_error_predictors
    description: One row per projection with intervals and small area, with what predicts the size of its error.

  - name: int_interval_widths
    description: >
      One row per projection with intervals, small area of its base census and range of ages, with the half-widths in
      logarithms of its own errors: that of its base, and that of the split over the fitted span.
    config: {tags: working}

  - name: int_area_widths
    description: >
      The same for each published projection, area of any level on the latest boundaries and range of ages or band,
      with the whole whose errors it shares.
    data_tests:
      - grain:
          name: grain_int_area_widths
          arguments: {columns: [projection_id, area_code, age_group]}

  - name: int_group_widths
    description: The same for each run of `current`, grouping and group.
