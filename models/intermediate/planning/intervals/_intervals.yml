version: 2

models:
  - name: int_group_widths
    description: One row per run of `current`, grouping, group and range of ages, with the half-widths of its intervals.

  - name: int_area_widths
    description: >
      One row per projection with intervals, area of any level on the latest boundaries and range of ages, with the
      half-widths of its intervals.
    data_tests:
      - grain:
          name: grain_int_area_widths
          arguments: {columns: [projection_id, area_code, age_group]}

  - name: int_revision_errors
    description: One row per reference revision, later census, area and range of ages, with ln(census / revision).

  - name: int_parent_errors
    description: >
      One row per projection with intervals, parent and range of ages, with the standard error of the parent's
      projection over the fitted span.

  - name: int_error_predictors
    description: One row per projection with intervals and small area, with what predicts the size of its error.

  - name: int_interval_widths
    description: >
      One row per projection with intervals, small area of its base census and range of ages, with the half-widths of
      its intervals in logarithms over the fitted span.
    config: {tags: working}
