"""Indicators and reports. The figures are worked out by the macros in `sql/statistics`."""

from tbsql.analysis.report.headline import headline

__all__ = ["headline"]
