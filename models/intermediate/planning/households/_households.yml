version: 2

models:
  - name: int_household_runs
    description: One row for `current` and for each of its backtests, which know no census after their base.

  - name: int_headship_rates
    description: >
      One row per such run and small area, with its headship rates by five-year group, the area and census that they
      are from, and their change until then.

  - name: int_expected_households
    description: >
      One row per run, small area and year, with the heads that its people would have at those rates, and those
      `expected` outside institutions.
    config: {tags: working}

  - name: int_households
    description: One row per run, small area and year from its first count of households, with its index and households.

  - name: int_urban_shares
    description: One row per run, small area and census with urban people, with its share and the pace of its logit.
    config: {tags: working}

  - name: int_dwellers
    description: One row per run, small area and year, with its households and its urban share.

  - name: int_dweller_sums
    description: One row per area of any level or group, and year of `current`, with its households and urban people.
