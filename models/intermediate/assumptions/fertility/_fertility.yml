version: 2

models:
  - name: int_starting_fertility
    description: One row per fertility assumption, area, year and age group of the source that it starts from.

  - name: int_fertility_paths
    description: One row per fertility path, fifth year and age group.

  - name: int_machado_placements
    description: One row per Machado assumption, area and age group, with its base rate and place on the path.

  - name: int_machado_rates
    description: One row per Machado assumption, area, fifth year and age group.

  - name: int_logistic_points
    description: One row per logistic assumption, area and year with a given TFR.

  - name: int_logistic_points_fitted
    description: The points, with the lower asymptote found where it was not given.

  - name: int_tfr_paths
    description: One row per fertility assumption that sets the level itself, area and date.

  - name: int_fertility_patterns
    description: One row per logistic assumption, area, year and age group, with its share of the TFR.

  - name: int_step_fertility
    description: One row per projection, area, step and mother's age group, as wide as the step.
