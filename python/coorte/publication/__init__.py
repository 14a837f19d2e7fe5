"""A release of `current` for one place, fit to publish: a workbook, tidy files and a method note."""
