version: 2

models:
  - name: int_cohort_ratio_areas
    description: One row per projection with ages, small area, sex and age group; the kernel's input by area.
    config: {tags: working}

  - name: int_cohort_ratio_parents
    description: >
      One row per projection with ages, parent, step year, sex and age group; the kernel's input by parent.

  - name: int_cohort_ratios_projected
    description: One row per projection with ages, step, small area and sex, with its shares of the parent by age.
    config: {tags: working}

  - name: int_cohort_ratio_cells
    description: One row per projection with ages, small area, sex and age group, with its people and K as measured.

  - name: int_damping_powers
    description: One row per fitted projection, parent and age group.

  - name: int_k_factors_damped
    description: The cells of int_cohort_ratio_cells, with K damped where the projection's method does so.

  - name: int_k_factors_limited
    description: The cells of int_k_factors_damped, with the K that is applied, within `k_limit` and `growth_limit`.
