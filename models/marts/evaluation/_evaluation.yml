version: 2

models:
  - name: fct_replication
    description: One row per published figure, beside ours.
    data_tests:
      - grain:
          name: grain_fct_replication
          arguments:
            columns:
              [publication, source_table, projection_id, quantity, state, year, "coalesce(sex, '')",
               "coalesce(age_from, 0)"]
    columns:
      - name: publication
        data_type: varchar
        description: >
          `cedeplar` or `ibge2013`.
      - name: source_table
        data_type: varchar
        description: Where the publication gives the figure.
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: quantity
        data_type: varchar
        description: What the figure measures.
      - name: state
        data_type: varchar
        description: The state's abbreviation, or BR.
      - name: area_code
        data_type: varchar
        description: Its code in the data set; null if the data set lacks the area.
      - name: year
        data_type: integer
        description: The figure's year, or the first of its period.
      - name: sex
        data_type: varchar
        description: >
          `female`, `male` or `both`; null for a figure that is not by sex.
      - name: age_from
        data_type: integer
        description: First age of the group; null for a figure that is not by age.
      - name: is_input
        data_type: boolean
        description: The projection takes this figure as given, so it is not counted as a match.
      - name: published
        data_type: double
        description: The figure as printed; populations are in people.
      - name: ours
        data_type: double
        description: The warehouse's figure; null if it was not built.
      - name: difference
        data_type: double
        description: Ours less the published; null for an input.
      - name: difference_pct
        data_type: double
        description: The difference in percent of the published figure.
      - name: note
        data_type: varchar
        description: A misprint or other known cause of a difference.
      - name: note_code
        data_type: varchar
        description: A name for `note`, by which a program can translate it.

  - name: fct_backtest_errors
    description: >
      One row per method, target census, way of scoring, unit and group. Each method ran from the two censuses before
      the target. Areas whose boundaries changed, and only children, are not scored.
    data_tests:
      - grain:
          name: grain_fct_backtest_errors
          arguments: {columns: [method, target_year, scoring, unit, grouped_by, group_name]}
    columns:
      - name: method
        data_type: varchar
        description: >
          The projection whose settings were used; `estimate: PROJECTION, indicators to YEAR` for the same with
          symptomatic indicators; or `official: SOURCE` for the last official estimate before the census.
      - name: base_year
        data_type: integer
        description: The census that the forecast started from.
      - name: target_year
        data_type: integer
        description: The census that scores it.
      - name: parent_reference
        data_type: varchar
        description: >
          The revision that the forecast added up to, or the source and year of an official estimate; null if the data
          set has no revision older than the target census.
      - name: scoring
        data_type: varchar
        description: >
          `scaled` to the census's own parent areas by sex and age, which measures the split within them;
          `as_forecast`, against the count; or `raised`, as forecast but against the count raised to a later revision's
          figures for the parents, which hold those whom it missed.
      - name: unit
        data_type: varchar
        description: >
          `totals` of areas, or `cells` of sex and five-year age group.
      - name: grouped_by
        data_type: varchar
        description: >
          `all`, `size`, `region`, `past_growth` for totals only, or `sex` or `age` for cells only.
      - name: group_name
        data_type: varchar
        description: The size class at the base census, region, growth between the two censuses up to it, sex or first age.
      - name: cases
        data_type: bigint
        description: Areas or cells scored.
      - name: median_abs_error_pct
        data_type: double
        description: Median of the absolute errors, in percent of the census.
      - name: mean_abs_error_pct
        data_type: double
        description: Their mean.
      - name: bias_pct
        data_type: double
        description: Mean of the signed errors; positive when the forecast was too high.
      - name: p90_abs_error_pct
        data_type: double
        description: Nine in ten absolute errors are below this.
      - name: kind
        data_type: varchar
        description: >
          `forecast`, which sees nothing after the base census; `estimate`, which sees later indicators; or `official`.
          Rank a method only among its own kind.
      - name: last_indicator_year
        data_type: integer
        description: An estimate's cut-off; null for other kinds.
      - name: years_since_indicator
        data_type: integer
        description: The years from that cut-off to the target census.
      - name: median_error_pct
        data_type: double
        description: Median of the signed errors of totals, negative where the forecast is too low; null for cells.
      - &in_sample
        name: is_in_sample
        data_type: boolean
        description: >
          True if the method was fitted on the very areas that score it, as after `coorte fit` on one state. The figure
          is then better than a forecast would be.

  - name: fct_interval_coverage
    description: >
      One row per method with intervals, target census, size class and broad age group: how often the census fell within
      the intervals that users are given. Where the data set's own errors went into them, each parent is held to
      intervals made without it, unless `is_in_sample`.
    data_tests:
      - grain:
          name: grain_fct_interval_coverage
          arguments: {columns: [method, target_year, size_class, age_group]}
    columns:
      - &method {name: method, data_type: varchar, description: As in fct_backtest_errors.}
      - &target_year {name: target_year, data_type: integer, description: The census that scores it.}
      - name: size_class
        data_type: varchar
        description: The area's size at the base census.
      - name: age_group
        data_type: varchar
        description: >
          `all`, `0-14`, `15-64` or `65+`.
      - &areas {name: areas, data_type: bigint, description: Areas scored.}
      - &coverage_80
        name: coverage_80_pct
        data_type: double
        description: Percent of them whose census fell within the 80% interval.
      - &coverage_95 {name: coverage_95_pct, data_type: double, description: The same for the 95% interval.}
      - &split_80
        name: split_coverage_80_pct
        data_type: double
        description: The same with the parent's error taken out of both the forecast and the 80% interval.
      - &split_95 {name: split_coverage_95_pct, data_type: double, description: The same for the 95% interval.}
      - &scoring
        name: scoring
        data_type: varchar
        description: >
          As in fct_backtest_errors: `raised` if a later revision corrects the census, else `as_forecast`; or `scaled` if
          no revision is older than it, and coverage is that of the split.
      - *in_sample
      - &count_coverage
        name: count_coverage_80_pct
        data_type: double
        description: Percent whose count itself, not raised, fell within the 80% interval.

  - name: fct_interval_coverage_by_region
    description: >
      One row per method with intervals, target census, region and range of ages: fct_interval_coverage by place, and
      for the narrower ranges that the intervals of bands are made of.
    data_tests:
      - grain:
          name: grain_fct_interval_coverage_by_region
          arguments: {columns: [method, target_year, region, age_group]}
    columns:
      - *method
      - *target_year
      - name: region
        data_type: varchar
        description: The area just under the top one that the small areas lie in, or `all`.
      - name: age_group
        data_type: varchar
        description: A range of age_ranges.csv, such as `all` or `15-19`.
      - *areas
      - *coverage_80
      - *coverage_95
      - *split_80
      - *split_95
      - *scoring
      - *in_sample
      - *count_coverage

  - name: fct_revision_coverage
    description: >
      One row per older revision, parent or area above them, later census year and range of ages: the intervals that
      the revision would have been given, and what the newest one says of that year.
    data_tests:
      - grain:
          name: grain_fct_revision_coverage
          arguments: {columns: [source, area_code, year, age_group]}
    columns:
      - name: source
        data_type: varchar
        description: The older revision.
      - name: base_year
        data_type: integer
        description: The census that it started from.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: age_group
        data_type: varchar
        description: A range of age_ranges.csv.
      - name: population
        data_type: double
        description: What it projected.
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
      - name: later_source
        data_type: varchar
        description: The newest revision that knew the census of that year.
      - name: later_population
        data_type: double
        description: Its figure.
      - name: is_within_80
        data_type: boolean
        description: Whether that lies within the 80% interval.
      - name: is_within_95
        data_type: boolean
        description: The same for the 95% interval.

  - name: fct_backtest_households
    description: >
      One row per measure, method, target census, level and way of scoring: households and urban people in the
      backtest of `current`, which knew no census after its base.
    data_tests:
      - grain:
          name: grain_fct_backtest_households
          arguments: {columns: [measure, method, target_year, level, scoring]}
    columns:
      - name: measure
        data_type: varchar
        description: One of `households`, `people_per_household` and `urban_share`.
      - name: method
        data_type: varchar
        description: Either `current`, or `constant` for the base census's people per household and urban share.
      - name: base_year
        data_type: integer
        description: The last census that it knew.
      - *target_year
      - name: level
        data_type: varchar
        description: '{{ doc("level") }}'
      - name: scoring
        data_type: varchar
        description: Either `as_forecast`, or `scaled` to take out the error of the area's parent.
      - name: cases
        data_type: bigint
        description: Areas scored.
      - name: median_abs_error
        data_type: double
        description: Median absolute error, in percent; for the urban share, in percentage points.
      - name: mean_abs_error
        data_type: double
        description: Its mean.
      - name: bias
        data_type: double
        description: Mean error; positive if the forecast was too high.

  - name: fct_shrinkage_gains
    description: >
      One row per pair of backtests that differ only in shrinkage, sex and group of areas; each cell's error with raw K
      against its error with shrunk K. A view.
    data_tests:
      - grain:
          name: grain_fct_shrinkage_gains
          config: {tags: checked_elsewhere}
          arguments: {columns: [method, raw_method, base_year, target_year, sex, grouped_by, group_name]}
    columns:
      - name: method
        data_type: varchar
        description: The projection with shrunk K.
      - name: raw_method
        data_type: varchar
        description: The same with raw K.
      - name: base_year
        data_type: integer
        description: The census that both start from.
      - name: target_year
        data_type: integer
        description: The census that scores them.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: grouped_by
        data_type: varchar
        description: >
          `all`, `size` or `region`.
      - name: group_name
        data_type: varchar
        description: The size class at the base census, or the region.
      - name: cases
        data_type: bigint
        description: Cells of area and five-year age group, scaled to the parent's count.
      - name: median_raw_error_pct
        data_type: double
        description: Median absolute percent error with raw K (EPAM).
      - name: median_shrunk_error_pct
        data_type: double
        description: The same with shrunk K.
      - name: median_gain_points
        data_type: double
        description: Median of each cell's raw error less its shrunk error, in percentage points.
      - name: improved_pct
        data_type: double
        description: Percentage of cells whose error is smaller with shrunk K.
