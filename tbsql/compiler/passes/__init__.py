"""The first phase: small pure passes over a system's spine."""
