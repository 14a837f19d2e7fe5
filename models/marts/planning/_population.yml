version: 2

models:
  - name: fct_population
    description: >
      One row per projection, area, year, sex and age group, on the latest boundaries, for every level from the
      projection's own up to the country. There are no rows for both sexes or all ages.
    data_tests:
      - grain:
          name: grain_fct_population
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, year, sex, age_from]}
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
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: fct_population_totals
    description: One row per projection, area and year. It holds every projection, also those without ages.
    data_tests:
      - grain:
          name: grain_fct_population_totals
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
        data_tests:
          - relationships:
              name: totals_have_a_known_projection
              arguments: {to: ref('dim_projection'), field: projection_id}
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
        data_tests:
          - relationships:
              name: totals_have_a_known_area
              arguments: {to: ref('dim_area'), field: area_code}
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: fct_indicators
    description: One row per projection, area and year. Indicators of age and sex are null for projections without ages.
    data_tests:
      - grain:
          name: grain_fct_indicators
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, year]}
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
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: population_0_14
        data_type: double
        description: Residents aged 0-14.
      - name: population_15_64
        data_type: double
        description: Residents aged 15-64.
      - name: population_65_plus
        data_type: double
        description: Residents aged 65 or more.
      - name: growth_rate_pct
        data_type: double
        description: Geometric growth per year since the projection's previous year, in percent; null in its first.
      - name: sex_ratio
        data_type: double
        description: Men per 100 women (razão de sexo).
      - name: child_dependency_ratio
        data_type: double
        description: People under 15 per 100 aged 15-64.
      - name: old_age_dependency_ratio
        data_type: double
        description: People aged 65 or more per 100 aged 15-64.
      - name: total_dependency_ratio
        data_type: double
        description: The sum of the two (razão de dependência total).
      - name: share_65_plus_pct
        data_type: double
        description: People aged 65 or more, in percent of all.
      - name: median_age
        data_type: double
        description: Median age in years, interpolated within its five-year group.

  - name: population_wide
    description: >
      One row per area, year, sex and age group, with names, for one projection at its lowest level, so that any sum
      within a year counts each person once. The projection is `current`, or else the built one with ages that has the
      lowest level, then the latest base year, then the latest horizon. A view: it stores no rows.
    data_tests:
      - grain:
          name: grain_population_wide
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: area_name
        data_type: varchar
        description: The area's name.
      - name: level
        data_type: varchar
        description: '{{ doc("level") }}'
      - name: parent_name
        data_type: varchar
        description: The name of the area one level up; null at the top.
      - name: state_code
        data_type: varchar
        description: The code of the state that the area is or lies in; null if there is none.
      - name: state_abbreviation
        data_type: varchar
        description: That state's abbreviation (sigla da UF).
      - name: state_name
        data_type: varchar
        description: That state's name.
      - name: region_name
        data_type: varchar
        description: The name of the region that the area is or lies in; null if there is none.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_group
        data_type: varchar
        description: The age group as text, such as `5-9`, `7` or `80+`. It does not sort; age_label does.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: age_label
        data_type: varchar
        description: The age group as text that sorts, for charts; `05-09`, `07`, `80+`, and from 100 on `age 100+`.

  - name: fct_size_classes
    description: One row per projection, year and size class of the areas at the projection's own level.
    config: {tags: scenarios}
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

  - name: fct_indicators_by_sex
    description: >
      One row per projection, area, year and sex; the age structure of fct_indicators. It is a view that stores no rows:
      name the projection.
    data_tests:
      - grain:
          name: grain_fct_indicators_by_sex
          arguments: {columns: [projection_id, area_code, year, sex]}
          # One projection, since the view is computed when read.
          config: {tags: checked_elsewhere, where: "projection_id = 'duchesne_eb'"}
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
