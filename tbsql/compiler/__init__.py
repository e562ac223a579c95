"""Turns a system into a plan of SQL statements. It touches no database.

`planning.py`, `script.py` and `static_check.py` are the ways in. The phases, in order: `passes/` tidy the spine,
`lower/` turns its functions into the values of `ir/`, `schedule/` packs those into stages, and `emit/` writes the SQL.
"""
