version: 2

models:
  - name: int_unplanned_populations
    description: One row per projection with ages, small area on the latest boundaries, year, sex and age group.

  - name: int_planned_changes
    description: One row per row of planned_changes.csv and projection that it reaches, with its fault if it has one.

  - name: int_planned_cells
    description: >
      One row per projection, area with a planned change, year, sex and age group. A parent's code stands for its other
      areas together.

  - name: int_changes_applied
    description: The same rows after the changes, with the scale from before to after.

  - name: int_planned_populations
    description: The rows of int_unplanned_populations after the changes.
