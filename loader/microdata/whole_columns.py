"""Whole columns as the data hold them, with their blanks and their text, for grouping and for saving."""

from __future__ import annotations

from collections.abc import Collection

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError
from tbsql.language.microdata import Microdata
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.numbers.cells import as_text


def as_opened(data: Microdata) -> Data | None:
    """The user's own data behind those that an analysis has changed. Synthetic and stored data have none."""
    while hasattr(data, "original"):
        data = data.original
    return data if isinstance(data, Data) else None


def as_they_are(data: Data, wanted: Collection[str]) -> dict[str, pa.ChunkedArray]:
    """Numbers if all of a column's cells are, and otherwise text. A blank is null."""
    names = [name for name in data.columns if name in wanted]
    batches = list(data.converted(names))
    columns = {}
    for name in names:
        read = [batch[name] for batch in batches]
        is_text = any(numbers.bad is not None and pc.any(numbers.bad).as_py() for _, numbers in read)
        pieces = [as_text(cells) if is_text else numbers.values for cells, numbers in read]
        columns[name] = pa.chunked_array([chunk for piece in pieces for chunk in piece.chunks])
    return columns


def readable(data: Data, names: list[str]) -> dict[str, pa.ChunkedArray]:
    """The same, without the columns that would be refused, as one that a mapping cannot recode is."""
    try:
        return as_they_are(data, names)
    except DataError:
        half = len(names) // 2
        return readable(data, names[:half]) | readable(data, names[half:]) if half else {}


def labels_of(data: Data) -> dict[tuple[str, str], str]:
    """The label of each column and code, from a Stata or SPSS file or from a mapping."""
    labelled = data.table.value_labels.items()
    return {(name, str(code).removesuffix(".0")): label for name, codes in labelled for code, label in codes.items()}
