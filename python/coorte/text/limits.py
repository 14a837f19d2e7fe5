"""The ages and years that any reader takes for real."""

AGE_LIMITS = (0, 150)
YEAR_LIMITS = (1800, 2300)
