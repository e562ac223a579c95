"""`query`, `open_query` and `runs`: SQL on a database of runs. They start without the compiler or the engine."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from duckdb import DuckDBPyConnection

from tbsql.api.options import DEFAULT_DB, FilePath
from tbsql.errors import Problem, StoreError
from tbsql.loader.decoding import read_text
from tbsql.names import distinct
from tbsql.sql import read
from tbsql.store import open_store
from tbsql.store.database import Store
from tbsql.store.querying import asking, frame_of

if TYPE_CHECKING:
    import pandas as pd


def query(sql: str, db: FilePath = DEFAULT_DB, parameters: Sequence[object] = ()) -> pd.DataFrame:
    """Run SQL on a database of runs, which it cannot change."""
    with open_store(db) as store:
        return frame_of(store, sql, parameters=parameters)


class Rows:
    """The result of a query, which need not fit in memory. Go through it once, or write it.

    `caveats` are those of the runs that the query names.
    """

    def __init__(self, connection: DuckDBPyConnection, sql: str, caveats: Sequence[Problem] = ()) -> None:
        self._connection, self._sql, self.caveats = connection, sql, caveats

    @cached_property
    def _result(self) -> DuckDBPyConnection:
        return self._connection.execute(self._sql)

    @property
    def columns(self) -> list[str]:
        return distinct(column[0] for column in self._result.description or ())

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        while rows := self._result.fetchmany(2048):
            yield from rows

    def write(self, path: FilePath) -> None:
        """As CSV, Parquet or Stata, by the file's extension. Any caveats are written beside it."""
        import pyarrow as pa  # printing a result does without it

        from tbsql.loader.export import write_table
        from tbsql.loader.microdata.caveats import write_caveats

        if (relation := self._connection.sql(self._sql)) is None:
            raise StoreError("The SQL gives no table to write.")
        reader = relation.to_arrow_reader(122_880)
        write_table((pa.Table.from_batches([batch]) for batch in reader), reader.schema, Path(path))
        write_caveats(Path(path), self.caveats)


@contextmanager
def open_query(sql: str | Path, db: FilePath = DEFAULT_DB, run: str | None = None) -> Iterator[Rows]:
    """As `query`, a row at a time. `sql` may be a file's Path. With `run`, a bare `persons` means that run's."""
    text = sql if isinstance(sql, str) else read_text(sql)
    with open_store(db) as store, asking(store, text, run and store.find(run)) as connection:
        yield Rows(connection, text, _caveats(store, f"{text} {run or ''}"))


def _caveats(store: Store, text: str) -> list[Problem]:
    """A run may be named as a schema or as a macro's argument, so any mention of it counts."""
    return [
        Problem("warning", message, caveat=True)
        for run, message in store.fetch(read("catalogue/caveats"))
        if re.search(rf"(?<!\w){re.escape(run)}(?!\w)", text, re.IGNORECASE)
    ]


def runs(db: FilePath = DEFAULT_DB) -> pd.DataFrame:
    """The runs in a database, oldest first."""
    return query("FROM main.runs ORDER BY created", db)
