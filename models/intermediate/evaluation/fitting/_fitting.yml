version: 2

models:
  - name: int_fitting_cells
    description: >
      The rows of int_cohort_ratio_areas that `coorte fit` reads, which are those of the backtests with intervals.

  - name: int_fitting_changes
    description: The rows of int_indicator_changes that `coorte fit` reads.
