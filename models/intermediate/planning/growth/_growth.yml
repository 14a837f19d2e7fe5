version: 2

models:
  - name: int_driver_effects
    description: >
      One row per projection with intervals, small area of its base census and driver, with the driver's part of its log
      growth to the horizon.
    config: {tags: working}
