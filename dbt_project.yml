name: coorte
version: "0.11.0"
config-version: 2
profile: coorte
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
# A package's overview would take the place of its host's in `dbt docs`.
docs-paths: [models, "{{ 'overview' if target.profile_name == 'coorte' else 'analyses' }}"]
asset-paths: [overview]
clean-targets: [target]

flags:
  send_anonymous_usage_stats: false
  # Otherwise a selection takes along the tests that compare its models with others that it does not build.
  indirect_selection: buildable

on-run-start:
  - "{{ coorte.refuse_namesakes() }}{{ coorte.load_seeds_before_run() }}"

seeds:
  coorte:
    +schema: seeds
    +post-hook: "{{ coorte.reload_seed() }}"

models:
  coorte:
    +materialized: table
    staging:
      +schema: staging
      censuses: {+tags: censuses}
      measures: {+tags: measures}
      assumptions: {+tags: assumptions}
    intermediate:
      +schema: intermediate
      censuses: {+tags: censuses}
      measures: {+tags: measures}
      # A scenario has stored shares, so `coorte run --only` builds one with the models tagged `scenarios` alone.
      assumptions:
        +tags: assumptions
        projections: {+tags: scenarios}
      states: {+tags: states}
      small_areas:
        +tags: small_areas
        parents: {+tags: scenarios}
        scenarios: {+tags: scenarios}
      planning:
        +tags: planning
        totals: {+tags: scenarios}
        events: {+tags: scenarios}
      evaluation: {+tags: evaluation}
    marts:
      +schema: marts
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
      censuses: {+tags: censuses}
      measures: {+tags: measures}
      assumptions: {+tags: assumptions}
      states: {+tags: states}
      small_areas: {+tags: small_areas}
      planning: {+tags: planning}
      evaluation: {+tags: evaluation}
