"""Crude and age-standardised rates from a user's counts. The arithmetic is in macros/rates.sql."""
