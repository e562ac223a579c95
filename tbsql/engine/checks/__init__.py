"""Checks on the ids, links and weights of the data, and a description of their columns."""
