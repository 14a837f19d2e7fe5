version: 2

models:
  - name: int_aibi_totals
    description: One row per AiBi projection, small area of the base census and year.
    config: {tags: working}

  - name: int_total_targets
    description: One row per projection that rakes its ages, small area and step year.
    config: {tags: working}

  - name: int_extrapolated_totals
    description: One row per projection that extrapolates totals, small area and year, with its share of the parent.
    config: {tags: working}

  - name: int_totals_without_ages
    description: One row per projection without ages, small area of the base census and year.
    config: {tags: working}

  - name: int_growth_parameters
    description: One row per fitted projection, parent and parameter.
    config: {tags: working}

  - name: int_growth_settings
    description: One row per fitted projection and parent, with the parameters that are not coefficients.
    config: {tags: working}

  - name: int_growth_effects
    description: One row per fitted projection, small area and term, with its part of the yearly growth rate.
    config: {tags: working}

  - name: int_aibi_lines
    description: One row per AiBi projection and small area, with its coefficients after grouping and the guards.
    config: {tags: working}
