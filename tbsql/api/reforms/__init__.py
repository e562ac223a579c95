"""What reforms do and cost, against a baseline."""
