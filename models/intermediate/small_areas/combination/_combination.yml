version: 2

models:
  - name: int_household_parents
    description: >
      One row per combination, parent, year of results, sex and age group, with the people outside institutions.
    config: {tags: working}

  - name: int_members
    description: >
      One row per combination, small area and year of results, with each member's log change in the area's share of its
      parent, and their mean.
    config: {tags: working}

  - name: int_census_coverage
    description: One row per combination and small area whose parent has an official estimate soon after the census.
    config: {tags: working}

  - name: int_combined_totals
    description: >
      One row per combination, small area and year of results, with its weight among its siblings, and what its
      indicators add to its people and do to its children.
    config: {tags: working}

  - name: int_combination_raked
    description: One row per combination, small area, year of results and sex, with its shares of the parent by age.
    config: {tags: working}
