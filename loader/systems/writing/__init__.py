"""A system, written as a folder of YAML."""
