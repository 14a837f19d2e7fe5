name: coorte
version: "0.6.0"
config-version: 2
profile: coorte
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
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
    intermediate:
      +schema: intermediate
    marts:
      +schema: marts
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
