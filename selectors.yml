# `dbt build --selector states` builds a subject with all that it reads; `--select tag:states` takes it alone.
selectors:
  - name: censuses
    definition: "+tag:censuses"
  - name: measures
    definition: "+tag:measures"
  - name: assumptions
    definition: "+tag:assumptions"
  - name: states
    definition: "+tag:states"
  - name: small_areas
    definition: "+tag:small_areas"
  - name: planning
    definition: "+tag:planning"
  - name: evaluation
    definition: "+tag:evaluation"
