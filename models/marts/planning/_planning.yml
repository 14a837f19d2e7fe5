version: 2

models:
  - name: fct_denominators
    description: >
      One row per small area, year, sex and five-year age group, on the latest boundaries: interpolated along cohorts
      between the censuses, and continued by the projection `current`. It has one level, so it can be added up; states
      are in fct_parent_denominators.
    data_tests:
      - grain:
          name: grain_fct_denominators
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
        data_type: double
        description: >
          Residents on 1 July. Areas add up to the reference projection of `current`, which includes people whom the
          censuses missed.
      - name: population_official
        data_type: double
        description: >
          The same, scaled so that each area's total is its official estimate or census count in the years that have
          one. The scale is interpolated between those years and held after the last.

  - name: fct_parent_denominators
    description: >
      One row per area above the small areas (state, region, country), year, sex and five-year age group: the sum of
      its small areas in fct_denominators.
    data_tests:
      - grain:
          name: grain_fct_parent_denominators
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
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
        data_type: double
        description: Residents on 1 July, including people whom the censuses missed.
      - name: population_official
        data_type: double
        description: The sum of the small areas once each is scaled to its official estimate or census count.

  - name: fct_age_bands
    description: >
      One row per area of any level, year and band of age_bands.csv, from fct_denominators. Bands may overlap; do not
      add them up blindly.
    data_tests:
      - grain:
          name: grain_fct_age_bands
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
          Residents on 1 July, in whole people. Areas add up to their parent, and adjoining bands to their union.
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

  - name: fct_population_intervals
    description: >
      One row per projection with intervals, area of any level, year and broad age group. The intervals include the
      error of the parent's projection, as learnt from how far past revisions missed a census.
    data_tests:
      - grain:
          name: grain_fct_population_intervals
          arguments: {columns: [projection_id, area_code, year, age_group]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: age_group
        data_type: varchar
        description: >
          `all`, `0-14`, `15-64` or `65+`.
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: lower_95
        data_type: double
        description: Lower end of the 95% interval.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% interval.
      - name: upper_80
        data_type: double
        description: Upper end of the 80% interval.
      - name: upper_95
        data_type: double
        description: Upper end of the 95% interval.

  - name: fct_fpm_brackets
    description: >
      One row per projection with intervals, municipality that is not a state capital, and year. This is the bracket of
      Decreto-Lei 1.881/1981 by the official figures and, after the last, by the projection's growth. It is not the
      legal FPM coefficient, which the TCU sets from IBGE's figures and later laws.
    data_tests:
      - grain:
          name: grain_fct_fpm_brackets
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: bigint
        description: The official figure, or the projection carried on from it; rounded.
      - name: bracket
        data_type: double
        description: The bracket, named by its coefficient, from 0.6 to 4.0.
      - name: base_bracket
        data_type: double
        description: The bracket in official_year.
      - name: people_to_next_bracket
        data_type: bigint
        description: People to gain to enter the next bracket; null in the highest.
      - name: people_above_bracket_floor
        data_type: bigint
        description: People that it can lose and stay in this bracket; null in the lowest.
      - name: probability_lower
        data_type: double
        description: Probability that the population is then in a bracket below base_bracket; 0 up to official_year.
      - name: probability_higher
        data_type: double
        description: Probability that it is in a bracket above.
      - name: probability_of_change
        data_type: double
        description: The sum of the two.
      - name: official_year
        data_type: integer
        description: The year of the area's latest official estimate or census.

  - name: fct_growth_drivers
    description: >
      One row per projection with intervals, small area and reason for its growth. An area's rows add up to its yearly log
      growth from the base year to the horizon. They are associations, not causes.
    data_tests:
      - grain:
          name: grain_fct_growth_drivers
          arguments: {columns: [projection_id, area_code, driver]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: driver
        data_type: varchar
        description: >
          `parent`, `scaling`, `institutions`, `indicators`, `planned`, a member of the combination (`lin_exp`, `csp_vsg`,
          `cohort_ratio`) or, for the regression, a feature of growth_features.csv.
      - name: description
        data_type: varchar
        description: What the driver is.
      - name: score
        data_type: double
        description: >
          A feature's value, standardised as in growth_features.csv; null for the other drivers.
      - name: growth_per_year_pct
        data_type: double
        description: Its part of the yearly growth, in percentage points.

  - name: fct_size_classes
    description: One row per projection, year and size class of the areas at the projection's own level.
    data_tests:
      - grain:
          name: grain_fct_size_classes
          arguments: {columns: [projection_id, year, size_class]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: size_class
        data_type: varchar
        description: The class's name.
      - name: population_from
        data_type: integer
        description: The smallest population in the class.
      - name: areas
        data_type: bigint
        description: Areas in the class that year.
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: fct_growth_rates
    description: >
      One row per projection and area: geometric growth per year over the whole projection, in percent. Rates by age are
      null for projections without ages.
    data_tests:
      - grain:
          name: grain_fct_growth_rates
          arguments: {columns: [projection_id, area_code]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: first_year
        data_type: integer
        description: The area's first year in the projection.
      - name: last_year
        data_type: integer
        description: Its last.
      - name: growth_rate_pct
        data_type: double
        description: Growth of the total.
      - name: growth_rate_0_14_pct
        data_type: double
        description: Growth of those aged 0-14.
      - name: growth_rate_15_64_pct
        data_type: double
        description: Growth of those aged 15-64.
      - name: growth_rate_65_plus_pct
        data_type: double
        description: Growth of those aged 65 or more.

  - name: fct_growth_distribution
    description: One row per projection and bin of yearly growth, counting the areas at the projection's own level.
    data_tests:
      - grain:
          name: grain_fct_growth_distribution
          arguments: {columns: [projection_id, growth_rate_from_pct]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: growth_rate_from_pct
        data_type: double
        description: Start of a bin 0.25 points wide. The bins at -3.25 and 3 are open-ended.
      - name: areas
        data_type: bigint
        description: Areas in the bin.

  - name: fct_indicators_by_sex
    description: >
      One row per projection, area, year and sex; the age structure of fct_indicators. It is a view that stores no rows:
      name the projection.
    data_tests:
      - grain:
          name: grain_fct_indicators_by_sex
          arguments: {columns: [projection_id, area_code, year, sex]}
          # One projection, since the view is computed when read.
          config: {where: "projection_id = 'duchesne_eb'"}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: population_0_14
        data_type: double
        description: People under 15.
      - name: population_15_64
        data_type: double
        description: People aged 15 to 64.
      - name: population_65_plus
        data_type: double
        description: People aged 65 and over.
      - name: child_dependency_ratio
        data_type: double
        description: People under 15 per 100 aged 15 to 64, all of this sex (razão de dependência jovem).
      - name: old_age_dependency_ratio
        data_type: double
        description: People aged 65 and over per 100 aged 15 to 64, all of this sex.
      - name: total_dependency_ratio
        data_type: double
        description: The sum of the two ratios.
      - name: share_65_plus_pct
        data_type: double
        description: Percentage aged 65 and over.

  - name: fct_growth_rates_by_age
    description: >
      One row per projection, area, sex and age group; growth over the whole projection. It is a view that stores no
      rows: name the projection.
    data_tests:
      - grain:
          name: grain_fct_growth_rates_by_age
          arguments: {columns: [projection_id, area_code, sex, age_from]}
          # One projection, since the view is computed when read.
          config: {where: "projection_id = 'duchesne_eb'"}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: first_year
        data_type: integer
        description: The area's first year in the projection.
      - name: last_year
        data_type: integer
        description: Its last year.
      - name: growth_rate_pct
        data_type: double
        description: Mean growth in percent a year, compounded; null for a group that starts empty.
