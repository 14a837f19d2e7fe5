version: 2

models:
  - name: int_backtest_areas
    description: One row per backtest interval and small area of its target census.

  - name: int_backtest_cells
    description: >
      One row per backtest with ages, scored area, sex and age group: observed, forecast and scaled.

  - name: int_backtest_totals
    description: One row per method or official estimate, target census and scored area.

  - name: int_backtest_log_errors
    description: One row per backtest of a method with intervals, scored area and range of ages.

  - name: int_backtest_intervals
    description: The same rows, with whether the census fell within each interval.
    config: {tags: working}
