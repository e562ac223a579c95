"""A brief: two or three pages on a reform, for a reader who is no analyst."""
