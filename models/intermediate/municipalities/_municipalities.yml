version: 2

models:
  - name: int_parent_sources
    description: One row per reference or component projection, area, year, sex and five-year age group.

  - name: int_small_area_members
    description: One row per small-area projection and area of its base census, with its parent.

  - name: int_small_area_projections
    description: One row per small-area projection, with its parents' source and the reason if an input is missing.

  - name: int_parent_populations
    description: One row per small-area projection, parent, year, sex and age group.

  - name: int_open_ages
    description: One row per small-area projection that can be built, with the open age of its areas and parents.

  - name: int_parent_rollup
    description: One row per small-area projection, parent and area at or above it that gets results.

  - name: int_cohort_ratios
    description: One row per pair of censuses, small area, sex and cohort, with Duchesne's D.

  - name: int_cohort_ratios_shrunk
    description: The cohort ratios with their empirical Bayes estimates.

  - name: int_k_factors
    description: One row per pair of censuses, small area, sex and age at the start of a five-year step.

  - name: int_child_woman_ratios
    description: One row per area and census.

  - name: int_cohort_ratio_areas
    description: One row per projection with ages, small area, sex and age group; the kernel's input by area.

  - name: int_cohort_ratio_parents
    description: >
      One row per projection with ages, parent, step year, sex and age group; the kernel's input by parent.

  - name: int_cohort_ratios_projected
    description: One row per projection with ages, step, small area and sex, with its shares of the parent by age.

  - name: int_parent_pyramids
    description: One row per projection with ages, parent, year of results and sex, with its age groups as a list.

  - name: int_small_area_shares
    description: One row per projection with ages, small area, year of results and sex, with its shares by age.

  - name: int_aibi_coefficients
    description: One row per AiBi projection and small area.

  - name: int_aibi_totals
    description: One row per AiBi projection, small area of the base census and year.

  - name: int_total_targets
    description: One row per projection that rakes its ages, small area and step year.

  - name: int_cohort_ratio_cells
    description: One row per projection with ages, small area, sex and age group, with its people and K as measured.

  - name: int_area_sizes
    description: One row per projection with intervals and small area, with its size class at the base census.

  - name: int_extrapolated_totals
    description: One row per projection that extrapolates totals, small area and year, with its share of the parent.

  - name: int_totals_without_ages
    description: One row per projection without ages, small area of the base census and year.

  - name: int_official_scales
    description: >
      One row per projection that has intervals or matches official totals, small area on the latest boundaries and
      year, with the official total over the projection's.

  - name: int_youth_peaks
    description: One row per area and census, with how far ages 20-24 stand out against its parent's pattern, in logs.
