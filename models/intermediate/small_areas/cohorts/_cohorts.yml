version: 2

models:
  - name: int_base_pyramids
    description: One row per computed projection with ages, small area and sex, with its base census by age.
    config: {tags: working}

  - name: int_k_factors_measured
    description: One row per computed projection that follows cohorts, small area and sex, with K by age as measured.
    config: {tags: working}

  - name: int_damping_powers
    description: One row per fitted projection and parent, with the powers of K by age and of the fertility index.
    config: {tags: working}

  - name: int_k_factors_damped
    description: The rows of int_k_factors_measured that have powers, with K damped.
    config: {tags: working}

  - name: int_k_factors_limited
    description: The rows of int_k_factors_measured, with the K that is applied, within `k_limit` and `growth_limit`.
    config: {tags: working}

  - name: int_cohort_ratio_inputs
    description: The rows of int_base_pyramids, with K and the factor of births; the kernel's input by area.
    config: {tags: working}

  - name: int_cohort_ratio_areas
    description: The rows of int_cohort_ratio_inputs that follow cohorts, with one row for each age group.
    config: {tags: working}

  - name: int_cohort_ratio_parents
    description: >
      One row per computed projection with ages, parent, step year, sex and age group; the kernel's input by parent.

  - name: int_cohort_ratios_projected
    description: >
      One row per computed projection with ages, step, small area and sex, with its shares of the parent by age.
    config: {tags: working}
