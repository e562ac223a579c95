"""Indicators and their checks. The figures are worked out by the macros in `sql/statistics`."""
