"""Mappings: how a survey's own columns become EUROMOD's."""
