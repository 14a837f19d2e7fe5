version: 2

macros:
  - name: create_rates
    description: >
      Creates DuckDB's table macro `rates`, which turns a table of counts into crude and age-standardised rates. It is
      stored in `schema`, or lasts for the connection if that is none. docs/rates.md has its arguments and columns.
  - name: rate_query
    description: >
      The query of `rates`, with `$name` for each argument; its own steps turn strata into rates and limits. DuckDB 1.1
      runs it too, so it has no lambda.
  - name: rate_counts
    description: The steps of `rates` that check the user's counts and find their areas, sexes and range of ages.
  - name: rate_areas
    description: The steps of `rates` that say which counts and which small areas make up each area or group reported.
  - name: rate_cells
    description: The steps of `rates` that give each area or group its events and people by sex and age stratum.
  - name: with_gamma_quantile
    description: >
      Each row of `source` with the `quantile` of the gamma distribution that has its `shape` and a scale of 1, at its
      `probability`, whose normal quantile is `z`. At 2.5%, and at 97.5% for shapes from 1, it is within two parts in a
      million. A shape of 0 gives 0.
