version: 2

models:
  - name: int_small_area_shares
    description: >
      One row per run that has shares of its own, small area, year of results and sex, with its shares of its parent by
      age.

  - name: int_area_shares
    description: >
      The rows of int_small_area_shares on the latest boundaries, without the backtests. Scenarios, and projections that
      match official totals, read these too.
