version: 2

models:
  - name: stg_areas
    description: One row per area, with its depth and whether it is of the smallest level.

  - name: stg_brazil_areas
    description: One row per state of the published tables that the data set has, with its code there.

  - name: stg_census
    description: One row per area, census, sex and age group as given, with unknown ages spread pro rata.
