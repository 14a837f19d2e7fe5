version: 2

models:
  - name: int_area_ancestors
    description: One row per area and area above it, itself included at distance 0.

  - name: int_boundary_links
    description: >
      One row per frame (a census, and a later one or the latest boundaries), new area and origin, with the people that
      it took from that origin.

  - name: int_boundary_shares
    description: >
      One row per frame, area of its first census (the origin) and area at its end. `share` is the part of the origin
      that went to the area, and `share_of_area` the part of the area that came from the origin. Only a frame
      between two censuses holds the moves of territory_transfers.csv.

  - name: int_transfer_shares
    description: >
      One row per frame, area that is party to a move of territory_transfers.csv within it, and area that its people
      end up in, itself included, with their share by the censuses and official figures.

  - name: int_boundary_transfers
    description: One row per new area and origin, where the official figures of all its origins show what each lost.

  - name: int_census_totals
    description: One row per area and census, on the census's date and boundaries; summed where an area has no rows.

  - name: int_census_years
    description: One row per level and census.

  - name: int_census_pairs
    description: One row per level and pair of censuses that are consecutive or that a projection asks for.

  - name: int_census_growth
    description: One row per area of the second census of a pair, with both totals on that census's boundaries.

  - name: int_census_dates
    description: One row per area and census, with the factor that moves it to 1 July.

  - name: int_census_midyear
    description: One row per area, census, sex and five-year age group, on 1 July.

  - name: int_official_totals
    description: One row per area and year with a census or an official estimate, on that year's boundaries.

  - name: int_age_groups
    description: One row per length of a list of five-year age groups and position in it, with its ages.
