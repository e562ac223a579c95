"""Formulas, conditions and queries, lowered to values."""
