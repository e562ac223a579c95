"""A table or view in a DuckDB file, which is opened for reading only, and only while it is read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pyarrow as pa

from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells, choose
from tbsql.sql import quote

_COLUMNS = """
    SELECT schema_name, table_name, list(column_name ORDER BY column_index)
    FROM duckdb_columns() WHERE database_name = current_database() AND NOT internal
    GROUP BY ALL ORDER BY ALL
"""


class DatabaseCells(RawCells):
    def __init__(self, path: Path, table: str | None) -> None:
        self._path = path
        with self._connect() as connection:
            found = connection.execute(_COLUMNS).fetchall()
        tables = {f"{schema}.{name}".removeprefix("main."): (schema, name, names) for schema, name, names in found}
        with_ids = [label for label, (_, _, names) in tables.items() if "idhh" in map(str.lower, names)]
        wanted = table and table.removeprefix("main.")
        label = choose(str(path), "table", "--data-table", wanted, list(tables), lambda: with_ids or list(tables))
        *self._table, self._headings = tables[label]
        super().__init__(str(path), self._headings, f"DuckDB, table {label}")

    @contextmanager
    def _connect(self) -> Iterator[duckdb.DuckDBPyConnection]:
        config: dict[str, str | bool | int | float | list[str]] = {"autoinstall_known_extensions": False}
        with duckdb.connect(str(self._path), read_only=True, config=config) as connection:
            yield connection.execute("SET enable_progress_bar = false")

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        columns = ", ".join(quote(self._headings[number]) for number in wanted)
        with self._connect() as connection:
            result = connection.sql(f"SELECT {columns} FROM {'.'.join(map(quote, self._table))}")
            for batch in result.to_arrow_reader(BATCH_ROWS):
                yield [pa.chunked_array([column]) for column in batch.columns]
