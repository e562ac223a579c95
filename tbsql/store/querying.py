"""A user's own SQL on a database of runs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from typing import TYPE_CHECKING

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.errors import StoreError
from tbsql.runtime.connecting import is_interrupt
from tbsql.store.database import Store

if TYPE_CHECKING:
    import pandas as pd

_CANNOT_CHANGE = "A query cannot change the database. Open it in DuckDB itself for that."


def frame_of(store: Store, query: str, run: str | None = None, parameters: Sequence[object] = ()) -> pd.DataFrame:
    with asking(store, query, run) as connection:
        return connection.execute(query, parameters or None).df()


@contextmanager
def asking(store: Store, query: str, run: str | None = None) -> Iterator[Connection]:
    """A connection on which the query's failures are refusals. With a run, its tables need no schema."""
    if run is not None:
        store.connection.execute(f"USE {store.qualified(run)}")
    try:
        statements = store.connection.extract_statements(query)
        if not statements:
            raise StoreError("The query is empty. Try: FROM runs")
        if any(statement.type != duckdb.StatementType.SELECT for statement in statements):
            store.on_change()
        with _read_only(store, statements) if store.path else nullcontext():
            yield store.connection
    except duckdb.Error as error:
        if is_interrupt(error):
            raise
        raise StoreError(f"{error}\n{_CANNOT_CHANGE}" if "read-only" in str(error) else str(error)) from None


@contextmanager
def _read_only(store: Store, statements: Sequence[duckdb.Statement]) -> Iterator[None]:
    """The file is open for writing if the caller's own connection has it so, and is then guarded only by this."""
    (is_guarded,) = store.fetch("SELECT readonly FROM duckdb_databases() WHERE database_name = current_database()")[0]
    if is_guarded:
        yield
        return
    if any(statement.type == duckdb.StatementType.TRANSACTION for statement in statements):
        raise StoreError(_CANNOT_CHANGE)
    store.connection.execute("BEGIN TRANSACTION READ ONLY")
    try:
        yield
    finally:
        with suppress(duckdb.Error):
            store.connection.rollback()
