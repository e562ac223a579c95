"""The database in which a mapping is worked out. What does not fit in its memory goes to a temporary folder."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import NamedTuple

import duckdb

from tbsql.errors import DataError, Position, Problem
from tbsql.loader.microdata.numbers.faults import SHOWN
from tbsql.templates import macro

Database = duckdb.DuckDBPyConnection

MEMORY_LIMIT = "512MB"


@contextmanager
def workspace(mapping: str) -> Iterator[Database]:
    settings = {"threads": 1, "memory_limit": MEMORY_LIMIT, "autoinstall_known_extensions": False}
    with TemporaryDirectory() as folder, duckdb.connect(config={**settings, "temp_directory": folder}) as database:
        try:
            yield database.execute("SET enable_progress_bar = false")
        except duckdb.InterruptException:
            raise KeyboardInterrupt from None
        except duckdb.Error as error:
            message = f"The mapping cannot be worked out: {str(error).splitlines()[0]}"
            raise DataError(Problem("error", message, Position(mapping))) from None


class Cases(NamedTuple):
    rows: int
    different: int  # examples
    examples: list[str]
    first_row: int

    def __str__(self) -> str:
        return ", ".join(self.examples)


def find(database: Database, table: str, condition: str, example: str) -> Cases | None:
    """The rows that meet a condition, if any do. All three arguments are SQL."""
    cases = Cases(*database.execute(macro("mapping/cells.cases")(table, condition, example, SHOWN)).fetchall()[0])
    return cases if cases.rows else None
