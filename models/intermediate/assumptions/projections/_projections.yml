version: 2

models:
  - name: int_projection_settings
    description: One row per projection, with the defaults that depend on the data filled in.

  - name: int_selected_projections
    description: One row per projection that this run builds.

  - name: int_component_steps
    description: One row per component projection, area and step asked for.

  - name: int_step_adjustments
    description: One row per projection, area, step and component that adjustments.csv changes.

  - name: int_dated_projections
    description: One row per selected projection, with its level, its censuses and the reference revision of its base.
