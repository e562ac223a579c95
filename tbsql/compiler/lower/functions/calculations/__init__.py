"""The functions that work out an amount for each unit."""
