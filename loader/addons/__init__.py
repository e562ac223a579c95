"""EUROMOD's add-ons: reading them, and merging them into a system."""
