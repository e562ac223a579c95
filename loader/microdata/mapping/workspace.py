"""The database in which a mapping is worked out. What does not fit in its memory goes to a temporary folder."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal, NamedTuple

import duckdb
import pyarrow as pa

from tbsql.errors import DataError, Position
from tbsql.loader.microdata.numbers.faults import SHOWN
from tbsql.runtime.temporary import TemporaryFolder
from tbsql.templates import macro

MEMORY_LIMIT = "512MB"


class Cases(NamedTuple):
    rows: int
    different: int  # examples
    examples: list[str]
    first_row: int

    @property
    def counted(self) -> str:
        return "1 row" if self.rows == 1 else f"{self.rows:,} rows"

    def __str__(self) -> str:
        return ", ".join(self.examples)


class Database:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection
        self.steps: dict[str, str] = {}  # the query behind each table and view, in order

    def define(self, name: str, query: str, kind: Literal["VIEW", "TABLE"] = "VIEW") -> None:
        self.connection.execute(f"CREATE {kind} {name} AS {query}")
        self.steps[name] = query

    def load(self, name: str, incoming: pa.Table, query: str) -> None:
        """Add what a query makes of the rows `incoming` to a table, which is made if it is new."""
        self.connection.register("incoming", incoming.__arrow_c_stream__())
        if name in self.steps:
            self.connection.execute(f"INSERT INTO {name} {query}")
        else:
            self.define(name, query, "TABLE")

    def row(self, query: str) -> tuple[Any, ...]:
        return self.connection.execute(query).fetchall()[0]

    def find(self, table: str, condition: str, example: str) -> Cases | None:
        """The rows that meet a condition, if any do. All three arguments are SQL."""
        cases = Cases(*self.row(macro("mapping/cells.cases")(table, condition, example, SHOWN)))
        return cases if cases.rows else None


@contextmanager
def workspace(mapping: str) -> Iterator[Database]:
    settings: dict[str, Any] = {"threads": 1, "memory_limit": MEMORY_LIMIT, "autoinstall_known_extensions": False}
    with (
        TemporaryFolder() as folder,
        duckdb.connect(config={**settings, "temp_directory": str(folder.path)}) as connection,
    ):
        try:
            # One transaction, which need never end: a commit for each batch would make loading four times as slow.
            yield Database(connection.execute("SET enable_progress_bar = false; BEGIN"))
        except duckdb.InterruptException:
            raise KeyboardInterrupt from None
        except duckdb.Error as error:
            message = f"The mapping cannot be worked out: {str(error).splitlines()[0]}"
            raise DataError(message, Position(mapping)) from None
