version: 2

macros:
  - name: age_to
    description: The last age of the group that starts at `age_from`; null for the open group.
  - name: by_age
    description: >
      An aggregate: the values in order of age_from. It is several times quicker than list(... order by age_from).
  - name: regroup_ages
    description: >
      Recuts any age groups into groups of `width` years that start at `offset`, `offset + width` and so on.

      A group that straddles a cut is split along a monotone cubic through the cumulated values (Fritsch and Butland,
      1984). Unlike Sprague's or Beers's multipliers it takes groups of any width and never gives a negative value; like
      them it keeps each group's total. The open group is not split: it lands in the new group where it starts.

      `source` has `keys`, age_from, age_to and `value`. The result has `keys`, age_from, is_open and `value`.
  - name: with_edge_slopes
    description: >
      Each age group of `source` with its width in `years`, and the slope_at_start and slope_at_end of its cubic.
  - name: density_between
    description: The density where two age groups meet is the harmonic mean of theirs, weighted by their widths.
  - name: edge_slope
    description: The density at one edge of a group over its mean. An edge without a neighbour mirrors the other edge.
  - name: share_below
    description: >
      Hermite's cubic: the share of a group that lies in its first fraction `u`, from slope_at_start and slope_at_end.
  - name: spread_unknown_ages
    description: Counts of unknown age go to the known ages of their series, pro rata.
  - name: in_range
    description: >
      For a join: the five-year group of `cells` lies in the range of `ranges`, a row of age_ranges.
  - name: split_open_group
    description: >
      Five-year groups with the open one split like a stable population, which grows as the two groups before it imply,
      by 0 to 30% in five years. `source` has age_from, is_open and population; `stationary` has person_years by
      five-year group.
  - name: members_with_rows
    description: >
      Which areas' own rows make up each area in each year. An area with rows of its own is its only member; any other
      is the sum of its nearest descendants that have rows, unless a whole branch under it has none. `own` has one row
      per area_code and year with rows of its own.
  - name: on_latest_boundaries
    description: >
      Moves `values` from the boundaries of the census in the column `census_year` to the latest ones. Only the rows of
      areas that changed are regrouped, which keeps this cheap on millions of rows.
  - name: people_gained
    description: The people whom territory_transfers.csv gives an area, net, after one year and up to another.
  - name: transfer_shares
    description: >
      For each party to the transfers in `sized`, the shares of its people that stay and that go to each other area.
      `sized` has the columns of territory_transfers.csv, the `keys`, and the giver's `population` without any transfer.
  - name: nearest_with_tables
    description: For each area, the nearest at or above it that has rows in `expected`, which follow from life tables.
  - name: listed_areas
    description: An aggregate for messages, of the first area for which `condition` holds and how many others; or null.
  - name: skipped
    description: >
      Why a projection is skipped, as JSON: a sentence, and for other languages a code and the values that fill it.
  - name: share_among
    description: A row's share of the sum of `value` over a window; equal shares where that is zero.
  - name: clamp
    description: >
      `value`, held between `low` and `high`.
  - name: within
    description: >
      `value`, held within plus or minus `limit`.
  - name: by_year
    description: As by_age, in order of year.
  - name: by_decade
    description: How far a drift has gone after `years`, if it reaches 1 in ten. Needs the column widening_power.
  - name: carried
    description: >
      What an effect known in `last_year` is multiplied by in a later `year`: it goes on at its mean pace since
      base_year, which fades as `momentum` does. One year makes no pace, so of n years' pace (n - 1) / n counts.
  - name: estimate_name
    description: The name under which a backtest that sees indicators is scored.
  - name: sex_ratio
    description: Men per 100 women (razão de sexo).
  - name: other_sex
    description: The other sex than that of the column `sex`.
  - name: usual_sex_ratio_at_birth
    description: Boys born per girl, where a projection does not say. It has no other default.
  - name: growth_rate_pct
    description: Geometric growth per year, in percent.
  - name: child_woman_ratio
    description: >
      An aggregate over cells: children aged 0-4 per woman of 15-49, or, with `child_age` 5, those of 5-9 per woman of
      20-54.
  - name: dependency_ratios
    description: The columns of dependency and ageing, from the people under 15, of 15-64 and of 65 and over.
  - name: pooled_asfr
    description: >
      An aggregate: the rate of several areas together, or the mean of theirs where they have no women.
  - name: fertility_scale
    description: The factor on a parent's rates that gives these births.
  - name: fertility_summary
    description: >
      Aggregates over five-year rates: the level and timing of fertility.
  - name: interpolate
    description: >
      Every row of `wanted` with `values` interpolated linearly in time between the rows of `known` that have the same
      `keys`, and held constant beyond them. `known` has its date in `year`; `wanted` has it in the column `at`. A row
      of `wanted` with no known rows is dropped.
  - name: interpolate_by_age
    description: >
      As `interpolate`, where `known` has `value` as a list by five-year age group, which is several times quicker. It
      gives a row for each row of `wanted` and `age_from`.
  - name: with_open_age
    description: A list by five-year age group, with everybody from `open_age` on in its last group.
  - name: logit
    description: The logarithm of the odds of `p`.
  - name: inverse_logit
    description: The proportion whose logit is `x`.
  - name: converging
    description: A path through two points towards a limit.
  - name: exponential_hyperbola
    description: IBGE's (2002) curve of life expectancy through two points.
  - name: step_holding
    description: The start of the five-year step that a year lies in or ends.
  - name: at_position
    description: A list's value at a position between its elements, counted from 1; 0 where there is no list.
  - name: over_period
    description: A yearly flow summed from this row's year to the next's, as a trapezium. Needs the window `series`.
  - name: life_table
    description: >
      All columns of a life table with radix 1, from qx or, where that is null, mx (Preston et al. 2001, Box 3.1).
      `source` has `keys` (sex among them), age_from, age_to, mx, qx and ax; any of the last three may be null.
  - name: survival_curves
    description: >
      Each age group of a life table with lists of lx (`survivors`) and Tx (`lived_above`) at its single ages. Its
      cumulated hazard is graduated, and the single years are scaled to its person-years, so the table keeps its lx, nLx
      and e0.
  - name: single_year_life_table
    description: One row per life table, with Tx at every single age up to the open one as the list `lived_above`.
  - name: survival_ratios
    description: >
      A list of projection survival ratios over `step` years, by age at the END of the step: L(0) / (step * l0) for
      those born in it, L(x) / L(x - step) for the others, and T(x) / T(x - step) for the open group. `lived_above` is
      a list of Tx at every multiple of `step` up to the open age.
  - name: years_lived_by_dying
    description: ax from lx and Tx, after ages were dropped from a table; for the open group it is ex.
  - name: with_official_ratios
    description: >
      The rows of `series` (projection_id, area_code, year, population; on the latest boundaries) with official_ratio,
      the official total over theirs, and official_year, the last year that has one. The ratio is interpolated between
      such years and held beyond them.
  - name: duckdb__generate_schema_name
    description: >
      On its own, schemas are named as configured (`marts`), without dbt's `main_` prefix. A host names them its way.
  - name: duckdb__generate_database_name
    description: >
      `coorte run` builds the large steps tagged `working` in a second file, which it does not publish.
  - name: builds_coorte
    description: Whether this invocation selects any of Coorte's models.
  - name: refuse_namesakes
    description: Stops a host project's build if one of its models or seeds would stand in for Coorte's of that name.
  - name: portable
    description: >
      A relation without the catalog's name, which is the file's, so that a view works in a renamed or attached copy.
  - name: constant
    description: >
      The value of that row of constants.csv, as a subquery. A list comprehension, and an alias that its own select
      uses again, need `chosen` instead. A published view wraps either in `portable`.
  - name: chosen
    description: "For a cross join: one row with each of these constants as a column."
  - name: pattern_constants
    description: The constants that pattern_weight needs, as `chosen` gives them.
  - name: fading
    description: What a yearly pace of 1 adds up to in so many years, if it fades to 1 / e in fade_years.
  - name: faded_years
    description: >
      How many years' worth of a forecast growth rate have accrued after `years`. The rate fades exponentially, and
      averages its fitted value over the span that it was fitted on. Needs the columns fitted_years and fade_years.
  - name: widening
    description: >
      A log error of the backtest, carried to another horizon. Needs the columns fitted_years and widening_power.
  - name: momentum
    description: The part of the growth that led up to the census which still lasts `years` after it.
  - name: normal_width
    description: Half the width of the 80% or 95% interval of a normal error.
  - name: registered_until
    description: The last year for which a revision knew births and deaths.
  - name: together
    description: The width of independent errors together, which is the root of the sum of their squares.
  - name: own_widths
    description: The names of the six widths of an area's own errors, with spaces between.
  - name: in_ages
    description: The own `widths` of each range of ages, and those of each band of `current` as int_error_ages makes it.
  - name: with_parents
    description: >
      For a join: the row of int_parent_errors, `parents`, that goes with a row of own `widths` in `year`. The next five
      macros read both.
  - name: base_width
    description: The half-width from the errors of the base year, for a figure of so many `people`.
  - name: split_width
    description: >
      The half-width from the split in `year`. What indicators explain counts in full until indicator_year, and then as
      far as their effect is `carried`. It reads momentum_years from the row, since a subquery would slow the views.
  - name: whole_width
    description: The three errors together, and one `more` normal error if that is given.
  - name: interval_bounds
    description: The columns lower_95 to upper_95 around `people`.
  - name: three_errors
    description: The columns base_error_pct, parent_error_pct and split_error_pct.
  - name: probability_under
    description: The probability that an error with this 80% half-width is under `gap`.
  - name: counted_in
    description: >
      A seed's census counts of `value` that each household run knew, beside the census's people. For `current` both
      are on the latest boundaries.
  - name: planned_inmates
    description: The heads that the people of each planned institution would otherwise be.
  - name: urban_definition
    description: A row's own `definition` of urban, or else IBGE's of that year.
  - name: household_columns
    description: What fct_households and fct_group_households show of int_dweller_sums.
  - name: urban_columns
    description: What fct_urban_population and fct_group_urban_population show of it.
  - name: band_counts
    description: The whole people of each area, year and band.
  - name: overlap
    description: The length that two spans have in common.
  - name: holds_whole_country
    description: False for a data set that has some of Brazil's states and not all.
  - name: coverage_columns
    description: Aggregates over int_backtest_intervals.
  - name: pattern_weight
    description: How much of its own age pattern an area keeps at the ages of leaving home.
  - name: within_k_limit
    description: K between 1 / `k_limit` and `k_limit`, a column that may be null.
  - name: is_prepared
    description: Whether `coorte.dataset` prepares this seed, as against one that somebody added.
  - name: prepared_seeds
    description: The folder of Parquet files that the seeds load from. It checks the data set if `coorte run` has not.
  - name: load_seed
    description: The statement that loads one prepared seed from `folder`.
  - name: reload_seed
    description: A hook that replaces a seed's shipped rows by its prepared ones, where Coorte is a package.
  - name: load_seeds_before_run
    description: A hook that loads the seeds at the start of `dbt run`, and of a whole `coorte run`.
  - name: in_cells
    description: One row for each age group of rows with the lists `shares` and `parent_people`, with its `population`.
  - name: most_age_groups
    description: The longest list of five-year groups, since no reader takes an age above 150.
  - name: sum_by_age
    description: An aggregate, which adds up lists by age, each times its `weight`, into one list.
  - name: part_of
    description: A value's share of a total, or an even share of `count` if that total is zero.
  - name: share_of
    description: The area's part of `by_age`, a list of its parent's people or events.
  - name: in_single_ages
    description: >
      The rows of int_series_pyramids, once for each five-year group of `positions` (1 for ages 0-4), with the people
      below_group and in it, and the latter as a list of five single_ages. These follow the cubic of regroup_ages, times
      each cohort's factor. `whole` is everybody, and from_90 those aged 90 or more if the open age is not under 90.

      A view holds this, so it has no `if` and no lambda, which DuckDB 1 cannot read, and no window or `unnest`, which
      would go through every area.
  - name: group_at
    description: >
      For in_single_ages: the people of the group at `position`, which may be a part of the area's open group.
  - name: vintage
    description: >
      The year in a source's name (`ibge2018`), which says which revision is newer and what it could have known.
  - name: published
    description: A published table with its states' abbreviations turned into the data set's codes.
  - name: user_or_published
    description: >
      The rows of a user's seed, and the published rows that they do not replace. Both have the seed's columns, in
      order.
  - name: one_source
    description: >
      For `qualify`: keeps one source in each partition. `wanted` is a source's name, `newest`, or null for the oldest,
      which is the nearest to what an old publication knew.
  - name: nearest_first
    description: >
      For `order by`: the rows of `table` nearest to `year`; of two as near, the newer source, then the earlier year.
  - name: source_matches
    description: >
      For a join: a named source, or any of the data set's own when the choice is left to one_source.
  - name: get_unit_test_sql
    description: Compares a unit test's rows with doubles rounded to six decimals.
  - name: materialization_seed_duckdb
    description: Loads a seed from its prepared Parquet file.
  - name: materialization_table_duckdb
    description: Drops and creates a table in one transaction, with its comments.
  - name: materialization_view_duckdb
    description: The same for a view.
  - name: start_in_place
    description: For those two, runs the pre-hooks and drops what is there.
  - name: finish_in_place
    description: For those two, runs the post-hooks, writes the comments and commits.
  - name: test_grain
    description: Fails unless there is one row for each combination of `columns`, none of them null.
  - name: is_beyond_backtest
    description: The column of that name, in a query that has dim_projection's last_backtested_year.
