"""Analyses that change people's incomes: marginal rates, and net to gross."""
