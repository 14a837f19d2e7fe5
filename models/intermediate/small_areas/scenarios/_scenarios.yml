version: 2

models:
  - name: int_planned_changes
    description: >
      One row per row of planned_changes.csv or population_targets.csv and projection that it reaches, with its fault
      if it has one. The `owner` is the projection that the row names, and a depth counts the steps of based_on.

  - name: int_borrowed_shares
    description: >
      One row per projection, small area, year and sex for which the stored shares do not serve as they are, with its
      shares before any planned change.
    config: {tags: working}

  - name: int_planned_cells
    description: One row per projection, small area whose parent has a change or target, year, sex and age group.
    config: {tags: working}

  - name: int_changes_applied
    description: >
      One row per projection, such area, year and sex, with its shares of the parent after the changes and targets, and
      the people that it owes to its own changes, to its own targets and to making room for others'.
    config: {tags: working}

  - name: int_adapted_shares
    description: The rows of int_borrowed_shares after the planned changes and targets.

  - name: int_corrections
    description: >
      One row per small area, year of `current` and step that moves its total after the method has given it:
      `boundary_changes`, `territory_transfers`, `planned_changes`, `population_targets`, `making_room`, and
      `official_totals` if `current` matches them. With the method's total they add up to fct_population_totals.

  - name: int_planned_shares
    description: >
      One row per projection with ages, small area, year of results and sex, with its shares and its parent's people.

  - name: int_official_scales
    description: >
      One row per projection that has intervals or matches official totals, small area on the latest boundaries and
      year, with the official total over the projection's.

  - name: int_small_area_pyramids
    description: The rows of int_planned_shares with `scale`. An area's people are shares * parent_people * scale.

  - name: int_upper_populations
    description: One row per small-area projection with ages, area at or above its parents, year, sex and age group.
