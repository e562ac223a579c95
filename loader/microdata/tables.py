"""Small tables, such as published figures, in every form that microdata may take."""

from __future__ import annotations

from collections.abc import Collection
from os import PathLike
from typing import NamedTuple, Unpack

import pyarrow as pa

from tbsql.errors import Position, Problem
from tbsql.loader.microdata.numbers import cells
from tbsql.loader.microdata.opening import open_data
from tbsql.loader.microdata.options import ReadOptions


class Records(NamedTuple):
    columns: tuple[str, ...]  # in lower case
    rows: tuple[dict[str, float | str | None], ...]
    positions: tuple[Position, ...]  # of each row
    warnings: tuple[Problem, ...]


def read_records(path: str | PathLike[str], numbers: Collection[str], **options: Unpack[ReadOptions]) -> Records:
    """Read a table with labels. The columns in `numbers` that it has are floats or None; the others are text."""
    data = open_data(path, options)
    values: dict[str, list[float | str | None]] = {column: [] for column in data.columns}
    numeric = [column for column in data.columns if column in numbers]
    if numeric:
        data.faults(numeric).refuse_bad()
    for batch in data.converted(numeric):
        for column in numeric:
            values[column] += batch[column][1].values.to_pylist()
    labels = {data.number(column): pa.binary() for column in data.columns if column not in numbers}
    for texts in data.table.read(labels) if labels else ():
        for number, text in zip(labels, texts, strict=True):
            values[data.table.columns[number]] += [(cell or "").strip() for cell in cells.as_text(text).to_pylist()]
    rows = tuple(dict(zip(values, row, strict=True)) for row in zip(*values.values(), strict=True))
    return Records(data.columns, rows, tuple(data.table.positions(len(rows))), tuple(data.warnings))
