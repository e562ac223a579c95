"""A user's own SQL on a database of runs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.errors import StoreError
from tbsql.store.connecting import is_interrupt
from tbsql.store.database import Store

if TYPE_CHECKING:
    import pandas as pd


def frame_of(store: Store, query: str, run: str | None = None, parameters: Sequence[object] = ()) -> pd.DataFrame:
    with asking(store, query, run) as connection:
        return connection.execute(query, parameters or None).df()


@contextmanager
def asking(store: Store, query: str, run: str | None = None) -> Iterator[Connection]:
    """A connection on which the query's failures are refusals. With a run, its tables need no schema."""
    if run is not None:
        store.connection.execute(f"USE {store.qualified(run)}")
    try:
        if not store.connection.extract_statements(query):
            raise StoreError("The query is empty. Try: FROM runs")
        yield store.connection
    except duckdb.Error as error:
        if is_interrupt(error):
            raise
        hint = "\nA query cannot change the database. Open it in DuckDB itself for that." * ("read-only" in str(error))
        raise StoreError(f"{error}{hint}") from None
