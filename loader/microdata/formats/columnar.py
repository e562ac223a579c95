"""Sources whose columns have types: Parquet files, Arrow tables and DataFrames."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote

import pyarrow as pa

from tbsql.errors import DataError, Position
from tbsql.loader.microdata.formats.folders import parts_of
from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells, column_name

if TYPE_CHECKING:
    import pandas as pd


class ArrowCells(RawCells):
    def __init__(self, table: pa.Table, name: str = "Arrow table", form: str = "Arrow") -> None:
        for level, values in _evenly_spaced_index(table.schema, len(table)).items():
            table = table.append_column(level, _as_column(values))
        super().__init__(name, table.column_names, form)
        self._table = table

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        return in_batches([self._table.column(number) for number in wanted])


def _evenly_spaced_index(schema: pa.Schema, rows: int) -> dict[str, range]:
    """pandas stores a named index such as 1, 2, 3 only in the metadata, and not as a column."""
    levels = [level for level in (schema.pandas_metadata or {}).get("index_columns", ()) if isinstance(level, dict)]
    ranges = {column_name(level["name"]): range(level["start"], level["stop"], level["step"]) for level in levels}
    taken = {"", *map(column_name, schema.names)}
    return {name: values for name, values in ranges.items() if name not in taken and len(values) == rows}


def _as_column(values: range) -> pa.Array:
    return pa.arange(values.start, values.stop, values.step)


class FrameCells(RawCells):
    """Numeric columns are shared with the frame, not copied. The named levels of its index count as columns."""

    def __init__(self, frame: pd.DataFrame) -> None:
        self._frame = frame
        self._levels: list[Any] = [
            level for level in frame.index.names if level is not None and level not in frame.columns
        ]
        super().__init__("DataFrame", [*frame.columns, *self._levels], "pandas DataFrame")

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        return in_batches([_to_arrow(self._series(number)) for number in wanted])

    def _series(self, number: int) -> Any:
        level = number - len(self._frame.columns)
        return self._frame.iloc[:, number] if level < 0 else self._frame.index.get_level_values(self._levels[level])


def _to_arrow(series: Any) -> pa.ChunkedArray:
    try:
        values = pa.array(series.to_numpy() if "Sparse" in str(series.dtype) else series, from_pandas=True)
    except (pa.ArrowException, OverflowError):  # numbers and text in one column
        values = pa.array([cell_text(cell) for cell in series], pa.string())
    return values if isinstance(values, pa.ChunkedArray) else pa.chunked_array([values])


def cell_text(cell: object) -> str:
    """Write a number so that it reads back exactly, and can never be taken for one with a thousands separator."""
    if not isinstance(cell, float):
        return "" if cell is None else str(cell)
    if cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if not math.isfinite(cell):
        return str(cell)
    negative, digits, exponent = Decimal(str(cell)).as_tuple()
    return f"{'-' * negative}{''.join(map(str, digits))}E{exponent}"


def in_batches(columns: list[pa.ChunkedArray]) -> Iterator[list[pa.ChunkedArray]]:
    for start in range(0, len(columns[0]), BATCH_ROWS):
        yield [column.slice(start, BATCH_ROWS) for column in columns]


class ParquetCells(RawCells):
    """A file, or a folder of parts in the order of their numbers. A subfolder `key=value` gives a column."""

    def __init__(self, path: Path) -> None:
        self._root = path
        self._parts = parts_of(path) if path.is_dir() else [path]
        if not self._parts:
            raise DataError("This is a folder with no Parquet files in it.", Position(str(path)))
        with self._open(self._parts[0]) as file:
            self.index = list(_evenly_spaced_index(file.schema_arrow, file.metadata.num_rows))
            stored = [*file.schema_arrow.names, *self.index]
        keys = [key for key in self._keys(self._parts[0]) if key not in map(column_name, stored)]
        super().__init__(str(path), [*stored, *keys], "Parquet")

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        for part in self._parts:
            with self._open(part) as file:
                yield from self._read_part(part, file, [self.columns[number] for number in wanted])

    def _read_part(self, part: Path, file: Any, names: list[str]) -> Iterator[list[pa.ChunkedArray]]:
        stored, keys = {column_name(name): name for name in file.schema_arrow.names}, self._keys(part)
        index = _evenly_spaced_index(file.schema_arrow, file.metadata.num_rows) if self.index else {}
        if absent := [name for name in names if name not in (*stored, *keys, *index)]:
            message = f"This part lacks {', '.join(absent)}, which {self._parts[0].name} has."
            raise DataError(message, Position(str(part)))
        for batch in file.iter_batches(BATCH_ROWS, columns=[stored[name] for name in names if name in stored]):
            columns = {name: pa.repeat(value, len(batch)) for name, value in keys.items() if name in names}
            columns |= {name: _as_column(values[: len(batch)]) for name, values in index.items()}
            columns |= {name: batch[stored[name]] for name in names if name in stored}
            index = {name: values[len(batch) :] for name, values in index.items()}
            yield [pa.chunked_array([columns[name]]) for name in names]

    def _open(self, part: Path) -> Any:
        import pyarrow.parquet as pq

        return pq.ParquetFile(part, buffer_size=1 << 18, pre_buffer=False)

    def _keys(self, part: Path) -> dict[str, str]:
        pairs = [folder.split("=", 1) for folder in part.relative_to(self._root).parts[:-1] if "=" in folder]
        return {column_name(key): unquote(value).replace("__HIVE_DEFAULT_PARTITION__", "") for key, value in pairs}
