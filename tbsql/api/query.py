"""`query`, `open_query` and `runs`: SQL on a database of runs. They start without the compiler or the engine."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from duckdb import DuckDBPyConnection

from tbsql.api.options import DEFAULT_DB, FilePath
from tbsql.errors import StoreError
from tbsql.loader.decoding import read_text
from tbsql.store import open_store
from tbsql.store.names import distinct
from tbsql.store.querying import asking, frame_of

if TYPE_CHECKING:
    import pandas as pd


def query(sql: str, db: FilePath = DEFAULT_DB, parameters: Sequence[object] = ()) -> pd.DataFrame:
    """Run SQL on a database of runs, which it cannot change."""
    with open_store(db) as store:
        return frame_of(store, sql, parameters=parameters)


class Rows:
    """The result of a query, which need not fit in memory. Go through it once, or write it."""

    def __init__(self, connection: DuckDBPyConnection, sql: str) -> None:
        self._connection, self._sql = connection, sql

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
        """As CSV, Parquet or Stata, by the file's extension."""
        import pyarrow as pa  # printing a result does without it

        from tbsql.loader.export import write_table

        if (relation := self._connection.sql(self._sql)) is None:
            raise StoreError("The SQL gives no table to write.")
        reader = relation.to_arrow_reader(122_880)
        write_table((pa.Table.from_batches([batch]) for batch in reader), reader.schema, Path(path))


@contextmanager
def open_query(sql: str | Path, db: FilePath = DEFAULT_DB, run: str | None = None) -> Iterator[Rows]:
    """As `query`, a row at a time. `sql` may be a file's Path. With `run`, a bare `persons` means that run's."""
    text = sql if isinstance(sql, str) else read_text(sql, error=StoreError)
    with open_store(db) as store, asking(store, text, run and store.find(run)) as connection:
        yield Rows(connection, text)


def runs(db: FilePath = DEFAULT_DB) -> pd.DataFrame:
    """The runs in a database, oldest first."""
    return query("FROM main.runs ORDER BY created", db)
