"""The last phase: names the values, and writes the stages as SQL."""
