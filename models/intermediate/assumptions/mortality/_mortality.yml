version: 2

models:
  - name: int_limit_life_table
    description: One row per sex and age group of the limit life table.

  - name: int_starting_life_tables
    description: One row per component projection, area, sex, date and age of the tables that it starts from.
    config: {tags: working}

  - name: int_mortality_anchors
    description: The starting tables that are read and the limit, at the ages that all share, with their wanted levels.
    config: {tags: working}

  - name: int_mortality_anchors_fitted
    description: The anchors, each moved to its life expectancy where one is given.
    config: {tags: working}

  - name: int_mortality_paths
    description: The fitted anchors with men's hybrid limit, and the country's as the mean of its areas'.
    config: {tags: working}

  - name: int_mortality_targets
    description: One row per projection, area, sex and half year with a projected e0 and infant mortality.

  - name: int_mortality_interpolated
    description: One row per projection, area, step, sex and age; survivors at the middle of the step.
    config: {tags: working}

  - name: int_mortality_fitted
    description: The interpolated tables, each moved to its targets where it has them.
    config: {tags: working}

  - name: int_projected_life_tables
    description: One row per projection, area, step, sex and age group, with all life-table columns.
    config: {tags: working}

  - name: int_single_year_life_tables
    description: One row per projection, area, step and sex, with the person-years above each single age as a list.
    config: {tags: working}
