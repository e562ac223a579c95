"""Bringing data and a system into line with external figures."""
