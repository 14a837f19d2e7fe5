version: 2

models:
  - name: int_area_deaths
    description: >
      One row per combination, area on the latest boundaries, year and source, with its registered deaths. The years of
      an epidemic, and those before the projection's first census, are left out.

  - name: int_death_shares
    description: >
      One row per combination, small area and year, with its share of its parent's deaths at the parent's rates. The
      years are the first census and those of results that the register reaches.

  - name: int_parent_deaths
    description: One row per combination, area of its revision and year, with the deaths that the life table gives.

  - name: int_mortality_levels
    description: >
      One row per combination and small area, with its weighted deaths, registered and expected, the level of mortality
      that follows, and why it has no life expectancy. A scenario has the rows of its `shares_id`.
