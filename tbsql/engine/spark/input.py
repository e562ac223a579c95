"""Data as shares that Spark's workers read, each with the loader's own checks."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from socket import gethostname
from types import SimpleNamespace
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.engine.spark.shares import Share, spark_path
from tbsql.errors import DataError, Position, Problem
from tbsql.language.microdata import Microdata
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.formats.columnar import ArrowCells, ParquetCells
from tbsql.loader.microdata.formats.content import plain_errors
from tbsql.loader.microdata.numbers import cells, spelling
from tbsql.loader.microdata.opening import open_persons
from tbsql.loader.microdata.options import ReadOptions

Division = tuple[Share, Sequence[Share]]

_FRAME = "Spark DataFrame"


def open_for_spark(data: Any, options: ReadOptions) -> Microdata:
    """A table in memory, or a pipe, can only be read where it is."""
    if isinstance(data, str | os.PathLike) and ((path := Path(data).expanduser()).is_file() or path.is_dir()):
        return SharedFile(path, options)
    return open_persons(data, options)


class _Described:
    synthetic = False

    def __init__(self, data: Data, source: str, options: ReadOptions) -> None:
        self._data, self._options = data, options
        self.original = data  # for its labels, and for what its mapping makes
        self.name, self.source, self.columns = data.name, source, data.columns

    @property
    def warnings(self) -> Sequence[Problem]:
        return self._data.warnings


class SharedFile(_Described):
    """Parquet is read by all workers. One reads any other format, or mapped data, since rows depend on each other."""

    def __init__(self, path: Path, options: ReadOptions) -> None:
        self._path = path.absolute()  # a worker has another working folder
        if (mapping := options.get("map")) and Path(mapping).is_file():
            options = options | {"map": Path(mapping).absolute()}
        super().__init__(open_persons(self._path, options), str(path), options)

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        return self._data.batches(columns)

    def divide(self, columns: Sequence[str], rows: int, folder: Path) -> Division:
        whole = _File(self._path, self._options)
        is_parquet = isinstance(self._data.table, ParquetCells) and not self._data.table.index
        return whole, (is_parquet and _RowGroups(self._path).shares(rows, self._options)) or [whole]


class SparkFrame(_Described):
    """Spark first writes the columns out, once, so that a retry cannot meet other rows or another order."""

    def __init__(self, frame: Any, options: ReadOptions) -> None:
        for option in ("map", "separator", "encoding", "sheet", "data_table"):
            if options.get(option) is not None:
                raise DataError(f"{option} cannot be applied to a {_FRAME}. Shape the frame in Spark, or give a file.")
        self._frame = frame
        headings = pa.Table.from_arrays([pa.nulls(0) for _ in frame.columns], frame.columns)
        super().__init__(Data(ArrowCells(headings, _FRAME), "data", options), _FRAME, options)
        if "idhh" in self.columns and "idperson" not in self.columns:
            hint = "Add it, such as with monotonically_increasing_id() + 1."
            raise DataError(Problem("error", f"The {_FRAME} has no column idperson.", hint=hint))

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        hint = "Write it to Parquet and give that, or call toPandas()."
        raise DataError(Problem("error", f"This needs the rows on one machine, not in a {_FRAME}.", hint=hint))

    def divide(self, columns: Sequence[str], rows: int, folder: Path) -> Division:
        numbered = self._frame.toDF(*(f"c{number}" for number in range(len(self._frame.columns))))
        chosen = numbered.select(*(numbered[f"c{self._data.number(name)}"].alias(name) for name in columns))
        chosen.write.parquet(spark_path(folder / "frame"))
        source = _RowGroups(folder / "frame")
        source.name, source.columns = _FRAME, self._data.table.columns  # so that `blank` may name any of the frame's
        whole = _Parquet(source, self._options)
        return whole, source.shares(rows, self._options) or [whole]


@dataclass(frozen=True)
class _File:
    path: Path
    options: ReadOptions
    rows: int = 0

    def open(self) -> Microdata:
        _require_seen(self.path)
        return open_persons(self.path, self.options)


@dataclass(frozen=True)
class _Parquet:
    source: _RowGroups
    options: ReadOptions
    rows: int = 0

    def open(self) -> Microdata:
        for part in self.source.groups or ():
            _require_seen(part)
        return Data(self.source, "data", self.options)


def _require_seen(path: Path) -> None:
    if not path.exists():
        message = f"The worker on {gethostname()} cannot see this file."
        hint = "Put the data where the driver and all workers have them at the same path."
        raise DataError(Problem("error", message, Position(str(path)), hint=hint))


class _RowGroups(ParquetCells):
    """Parquet that can be narrowed to some of its row groups."""

    groups: Mapping[Path, Sequence[int]] | None = None  # None for the whole
    knows_decimal = False

    def shares(self, rows: int, options: ReadOptions) -> list[Share]:
        found: list[tuple[dict[Path, list[int]], list[int]]] = []
        for part, group, size in self._sizes():
            if not found or sum(found[-1][1]) >= rows:
                found.append(({}, []))
            found[-1][0].setdefault(part, []).append(group)
            found[-1][1].append(size)
        return [_Parquet(self._narrowed(groups, options), options, sum(sizes)) for groups, sizes in found]

    def _sizes(self) -> Iterator[tuple[Path, int, int]]:
        for part in self._parts:
            with plain_errors(str(part)), self._open(part) as file:
                sizes = [file.metadata.row_group(group).num_rows for group in range(file.num_row_groups)]
            yield from ((part, group, size) for group, size in enumerate(sizes) if size)

    def _narrowed(self, groups: Mapping[Path, Sequence[int]], options: ReadOptions) -> _RowGroups:
        share = copy.copy(self)
        share.groups, share._parts, share.knows_decimal = groups, self._parts[:1], bool(options.get("decimal"))
        return share

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        if self.groups is None:
            yield from super().read(wanted)
            return
        for part, groups in self.groups.items():
            with self._open(part) as file:
                batches = partial(file.iter_batches, row_groups=groups, use_threads=False)
                narrowed = SimpleNamespace(schema_arrow=file.schema_arrow, iter_batches=batches)
                yield from map(self._certain, self._read_part(part, narrowed, [self.columns[n] for n in wanted]))

    def _certain(self, batch: list[pa.ChunkedArray]) -> list[pa.ChunkedArray]:
        """What 1.234 means as text may show only in another share. The engine then has one worker read the whole."""
        for column in batch:
            if cells.is_text(column.type) and not self.knows_decimal:
                doubtful = pc.match_substring_regex(cells.tidy(column), spelling.ambiguous(".,"))
                if pc.any(doubtful).as_py():
                    raise DataError("A number's decimal sign is in doubt.")
        return batch
