"""A table or view in a DuckDB file, which is opened for reading only, and only while it is read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

import pyarrow as pa

from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells, choose
from tbsql.runtime.connecting import connect
from tbsql.sql import quote, read


class DatabaseCells(RawCells):
    def __init__(self, path: Path, table: str | None) -> None:
        self._path = path
        with connect(path, write=False) as connection:
            found = connection.execute(read("catalogue/columns")).fetchall()
        tables = {f"{schema}.{name}".removeprefix("main."): (schema, name, names) for schema, name, names in found}
        with_ids = [label for label, (_, _, names) in tables.items() if "idhh" in map(str.lower, names)]
        wanted = table and table.removeprefix("main.")
        label = choose(str(path), "table", "--data-table", wanted, list(tables), lambda: with_ids or list(tables))
        *self._table, self._headings = tables[label]
        super().__init__(str(path), self._headings, f"DuckDB, table {label}")

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        columns = ", ".join(quote(self._headings[number]) for number in wanted)
        with connect(self._path, write=False) as connection:
            result = connection.table(quote(*self._table)).select(columns)
            for batch in result.to_arrow_reader(BATCH_ROWS):
                yield [pa.chunked_array([column]) for column in batch.columns]
