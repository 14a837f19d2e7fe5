version: 2

models:
  - name: int_backtests
    description: One row per backtest that is built, with the projection that it scores as its `method`.

  - name: int_backtest_areas
    description: One row per backtest interval and small area of its target census.
    config: {tags: working}

  - name: int_backtest_scales
    description: One row per backtest with ages, parent and sex, with its census over its forecast by age.

  - name: int_backtest_pyramids
    description: One row per backtest with ages, scored area and sex, with its people by age, observed and forecast.
    data_tests:
      - grain:
          name: grain_int_backtest_pyramids
          arguments: {columns: [projection_id, area_code, sex]}

  - name: int_backtest_cells
    description: The rows of int_backtest_pyramids by age group, with the forecast also scaled to the parent's census.

  - name: int_backtest_totals
    description: One row per method or official estimate, target census and scored area.

  - name: int_backtest_log_errors
    description: One row per backtest of a method with intervals, scored area and range of ages.

  - name: int_backtest_intervals
    description: The same rows, with whether the census fell within each interval.

  - name: int_backtest_errors
    description: The rows of fct_backtest_errors, each with the backtest that it belongs to.
