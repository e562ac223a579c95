"""The third phase: keeps the values that are needed, and packs them into stages."""
