"""EUROMOD's add-ons: reading them, and merging them into a system."""

import tbsql.loader.systems  # noqa: F401 (it imports these modules and they import its own, so it must come first)
