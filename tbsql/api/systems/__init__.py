"""Work on a model without running it."""
