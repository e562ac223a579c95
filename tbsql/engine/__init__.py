"""Runs a plan on DuckDB or Spark."""
