"""A system as rows to look through, and the differences between two."""
