version: 2

models:
  - name: population_by_age
    description: >
      One row per small area, year, sex and single age of fct_denominators, adding up to its groups. It is a view that
      stores no rows: name the areas or the year that you need.
    data_tests:
      - grain:
          name: grain_population_by_age
          # A sample of the areas, in every year, since Brazil has 49 million rows.
          config: {tags: checked_elsewhere, where: "hash(area_code) % 50 = 0"}
          arguments: {columns: [area_code, year, sex, age]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: Completed years, from 0 to 90, which stands for 90 or more.
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: population_whole
    description: >
      One row per small area, year of `current`, sex and five-year group to 90+, in whole people, for publishing. The
      cells add up to each area's total in fct_age_bands, and to its parent's cells.
    data_tests:
      - grain:
          name: grain_population_whole
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: integer
        description: Residents on 1 July, less than one person from the unrounded figure.
      - name: is_beyond_backtest
        data_type: boolean
        description: '{{ doc("is_beyond_backtest") }}'

  - name: dim_age_band
    description: >
      One row per band of age_bands.csv, given or not.
    data_tests:
      - grain:
          name: grain_dim_age_band
          arguments: {columns: [band]}
    columns:
      - name: band
        data_type: varchar
        description: The band's name.
      - name: sex
        data_type: varchar
        description: >
          `female` or `male` for a band of one sex; null for both.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: reason
        data_type: varchar
        description: Why fct_age_bands cannot give it; null if it can.

  - name: fct_age_bands
    description: >
      One row per area of any level, year and band of age_bands.csv, from fct_denominators. Bands may overlap; do not
      add them up blindly.
    data_tests:
      - grain:
          name: grain_fct_age_bands
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year, band]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: band
        data_type: varchar
        description: The band's name.
      - name: sex
        data_type: varchar
        description: >
          `female` or `male` for a band of one sex; null for both.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: bigint
        description: >
          Residents on 1 July, in whole people. Areas add up to their parent, and adjoining bands to their union. A band
          of whole five-year groups is their sum in population_whole.
      - name: lower_95
        data_type: bigint
        description: Lower end of the 95% interval; null before the base year.
      - name: lower_80
        data_type: bigint
        description: Lower end of the 80% interval; null before the base year.
      - name: upper_80
        data_type: bigint
        description: Upper end of the 80% interval; null before the base year.
      - name: upper_95
        data_type: bigint
        description: Upper end of the 95% interval; null before the base year.
